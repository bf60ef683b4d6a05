package org.lexcudf.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lexcudf.Solver;
import org.lexcudf.base.InputException;
import org.lexcudf.benchmarks.results.Consensus;
import org.lexcudf.benchmarks.results.Margin;
import org.lexcudf.benchmarks.results.ResultRow;
import org.lexcudf.benchmarks.results.ResultsFile;
import org.lexcudf.benchmarks.results.Votes;
import org.lexcudf.benchmarks.results.VotesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code misc-benchmarks/rank}. */
@Command(
    name = "rank",
    mixinStandardHelpOptions = true,
    description =
        "Ranks solvers by the interval orders that are nearest to the problems' votes. The output is"
            + " a graph for Graphviz, with the figures as comments at its top.")
public final class Rank implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "0..1",
      paramLabel = "RESULTS",
      description = "The results.csv of run (default: target/benchmark/results.csv).")
  Optional<Path> results = Optional.empty();

  @Option(
      names = "--votes",
      paramLabel = "FILE",
      description =
          "In place of RESULTS: how many voters prefer each row's solver to each column's.")
  Optional<Path> votes = Optional.empty();

  @Option(
      names = "--voters",
      paramLabel = "N",
      description = "With --votes: how many voters there are, the indifferent ones included.")
  Optional<Integer> voters = Optional.empty();

  @Option(names = "--margin", description = Margin.HELP, showDefaultValue = Visibility.ALWAYS)
  String margin = Margin.USUAL;

  @Option(names = "--timeout", description = "Seconds for the whole search (default: no limit).")
  double timeout = 0;

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Rank(), arguments));
  }

  @Override
  public Integer call() throws IOException {
    Votes cast = read();
    Consensus consensus = new Consensus(cast, solver(), Consensus.MOST_COUNTED);
    StringBuilder text =
        new StringBuilder(
            "// solvers: " + cast.solvers().size() + "\n// voters: " + cast.voters() + "\n");
    consensus.summary().forEach(line -> text.append("// ").append(line).append('\n'));
    System.out.print(text.append(consensus.dot()));
    return 0;
  }

  private Solver solver() {
    return timeout > 0
        ? Solver.create().withDeadline(Instant.now().plusMillis((long) (1000 * timeout)))
        : Solver.create();
  }

  private Votes read() throws IOException {
    if (votes.isEmpty() && voters.isEmpty()) {
      Path file = results.orElse(Harness.USUAL_OUT.resolve(Harness.RESULTS));
      return ResultRow.votes(ResultsFile.read(file), Margin.parse(margin));
    } else if (votes.isEmpty() || voters.orElse(0) < 1) {
      throw new InputException("--votes and --voters go together, and there must be a voter");
    } else if (results.isPresent()
        || spec.commandLine().getParseResult().hasMatchedOption("--margin")) {
      throw new InputException("--votes takes the place of RESULTS and --margin");
    }
    return VotesFile.read(votes.get(), voters.orElseThrow());
  }
}
