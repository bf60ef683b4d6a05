package org.lexcudf.benchmarks;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexcudf.Solver;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.benchmarks.results.Attempt;
import org.lexcudf.benchmarks.results.Consensus;
import org.lexcudf.benchmarks.results.Entrant;
import org.lexcudf.benchmarks.results.Margin;
import org.lexcudf.benchmarks.results.ResultRow;
import org.lexcudf.benchmarks.results.ResultsFile;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.read.CudfReader;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.text.Decoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code misc-benchmarks/run}. */
@Command(
    name = "run",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Runs solvers on problems, verifies the answers, and ranks them as MISC does and by votes.")
public final class Harness implements Callable<Integer> {
  static final Path USUAL_OUT = Path.of("target/benchmark");
  static final String RESULTS = "results.csv";

  @Parameters(paramLabel = "PROBLEMS", description = "A folder of CUDF files, or a table of cases.")
  Path problems = Path.of("");

  @Option(names = "--solver", description = "lexcudf, aspcud, mccs or NAME=COMMAND; repeat it.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--criteria",
      description = "For a folder, in place of paranoid and trendy; repeat it.")
  List<String> criteria = new ArrayList<>();

  @Option(names = "--only", description = "The problems whose name matches.")
  Pattern only = Pattern.compile("");

  @Option(names = "--timeout", description = "Seconds for each run.")
  double timeout = 60;

  @Option(
      names = "--memory",
      description = "Megabytes of address space for each run; 0 is no limit.")
  int memory = 4096;

  @Option(names = "--margin", description = Margin.HELP)
  String margin = Margin.USUAL;

  @Option(names = "--out", description = "Where the results go.")
  Path out = USUAL_OUT;

  public static void main(String[] arguments) {
    System.exit(Tools.execute(new Harness(), arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Entrant> entrants =
        solvers.isEmpty() ? Entrant.installed() : solvers.stream().map(Entrant::named).toList();
    List<Case> all =
        Files.isDirectory(problems)
            ? Case.ofFolder(problems, criteria.isEmpty() ? List.of("paranoid", "trendy") : criteria)
            : Case.ofTable(problems);
    List<Case> cases = all.stream().filter(each -> only.matcher(each.name()).find()).toList();
    if (cases.isEmpty()) {
      throw new InputException("there are no such problems in " + problems);
    }
    requireDistinct(Lists.transform(entrants, Entrant::name), "solver");
    requireDistinct(
        Lists.transform(cases, each -> each.name() + " under " + each.criteria()), "case");
    Margin noise = Margin.parse(margin);
    Files.createDirectories(out);
    Scoreboard scoreboard = new Scoreboard(timeout);
    for (Case each : cases) {
      Path scratch = Files.createTempDirectory("benchmark");
      try {
        scoreboard.add(each, attempts(each, entrants, scratch));
      } finally {
        delete(scratch);
      }
      Files.writeString(out.resolve(RESULTS), ResultsFile.write(scoreboard.results()));
    }
    report(scoreboard, noise);
    return 0;
  }

  private static void requireDistinct(List<String> names, String what) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException("the " + what + " " + Printable.quoted(name) + " is given twice");
      }
    }
  }

  private void report(Scoreboard scoreboard, Margin noise) throws IOException {
    Files.writeString(out.resolve("cactus.svg"), scoreboard.cactus());
    Consensus consensus =
        new Consensus(
            ResultRow.votes(scoreboard.results(), noise), Solver.create(), Consensus.MOST_COUNTED);
    String ranking = scoreboard.ranking(consensus.undominated());
    Files.writeString(out.resolve("ranking.txt"), ranking);
    Files.writeString(out.resolve("order.dot"), consensus.dot());
    System.out.println("\n" + ranking + "\nBy interval orders, with a margin of " + margin + ":");
    consensus.summary().forEach(line -> System.out.println("  " + line));
    consensus.preferences().forEach(line -> System.out.println("  " + line));
  }

  private List<Attempt> attempts(Case each, List<Entrant> entrants, Path scratch)
      throws IOException, InterruptedException {
    Criteria parsed = Criteria.parse(each.criteria());
    Path in = scratch.resolve("problem.cudf");
    try (InputStream packed = Decoder.open(each.file().toFile())) {
      Files.copy(
          Decoder.decode(packed, each.file().toString()), in, StandardCopyOption.REPLACE_EXISTING);
    }
    // All solvers run before anything is judged, so that this JVM is idle while they are timed.
    List<Entrant.Run> runs = new ArrayList<>();
    for (Entrant entrant : entrants) {
      runs.add(entrant.run(in, answerFile(scratch, runs.size()), each.criteria(), timeout, memory));
    }
    Problem problem;
    try (InputStream text = Files.newInputStream(in)) {
      problem = CudfReader.read(text, each.file().toString(), ReadOptions.defaults()).problem();
    }
    parsed.check(problem.universe());
    Criteria judging = parsed.hasRegrets() ? withIdealPoints(parsed, in) : parsed;
    List<Attempt> attempts = new ArrayList<>();
    StringBuilder line = new StringBuilder(Printable.of(each.name()));
    for (int i = 0; i < entrants.size(); i++) {
      Attempt attempt =
          Attempt.judge(entrants.get(i), runs.get(i), answerFile(scratch, i), problem, judging);
      attempts.add(attempt);
      String outcome =
          attempt.measures().isEmpty() ? attempt.status().toString() : attempt.measures();
      line.append(
          "\t"
              + attempt.entrant().name()
              + " "
              + outcome
              + " in "
              + Scoreboard.seconds(attempt.run().seconds())
              + " s");
    }
    System.out.println(line);
    return attempts;
  }

  /** Regrets are measured from each criterion's own optimum, which takes a solve to find. */
  private static Criteria withIdealPoints(Criteria criteria, Path in) {
    Document document =
        Source.withFile(
            in, source -> Ecosystems.readCudf(new Inputs(source), ReadOptions.defaults()));
    SolveResult result =
        Task.of(document, criteria, SearchOptions.DEFAULT, new StopSignal())
            .solve(SolveListener.SILENT);
    return result instanceof SolveResult.Solved solved ? solved.criteria() : criteria;
  }

  private static Path answerFile(Path scratch, int entrant) throws IOException {
    return Files.createDirectories(scratch.resolve("entrant-" + entrant)).resolve("answer.cudf");
  }

  private static void delete(Path directory) throws IOException {
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
