package org.lexcudf.cli;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;
import org.lexcudf.solve.Answer;
import org.lexcudf.text.Decoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lexcudf pb}. */
@Command(
    name = "pb",
    description = "Solves an OPB, WCNF or DIMACS file, with the competitions' output.")
final class PbCommand implements Job {
  @Parameters(index = "0", paramLabel = "FILE", description = "The problem, or - for stdin.")
  String input = "";

  private final StringBuilder unwritten = new StringBuilder();
  private @Nullable Model best;
  private @Nullable BigInteger bestValue;

  @Override
  public int run(Session session) {
    Output.check(session.options.output(), input);
    PbFile file;
    try (Source source = Source.open(input, session.terminal)) {
      file = PbFile.read(Decoder.decode(source.stream(), source.name()), source.name());
    }
    List<Goal> goals = file.levels().stream().map(Goal::plain).toList();
    if (goals.size() > 1) {
      unwritten.append("c the weights form a hierarchy of " + goals.size() + " levels\n");
    }
    Answer.Cause cutShort = null;
    try {
      Optimizer.optimize(
          file.problem,
          goals,
          new BranchingHints(),
          tactics(file, session),
          session.stop,
          standing -> note(standing.best(), file, session));
    } catch (StopSignal.Stopped e) {
      cutShort = Answer.Cause.STOPPED;
    } catch (OutOfMemoryError e) {
      cutShort = Answer.Cause.OUT_OF_MEMORY;
    }
    if (best == null && cutShort != null) {
      if (session.options.output().equals(Source.STANDARD)) {
        session.answer("s UNKNOWN\n");
      }
      return session.giveUp(cutShort);
    } else if (best != null && !file.problem.holdsIn(best)) {
      throw new IllegalStateException("the model fails its check");
    }
    String status =
        best == null
            ? "UNSATISFIABLE"
            : file.optimises() && cutShort == null ? "OPTIMUM FOUND" : "SATISFIABLE";
    session.answer(
        unwritten + "s " + status + "\n" + (best == null ? "" : file.valueLine(best) + "\n"));
    return Exit.ANSWERED;
  }

  /** Cutting planes join in by default where there is something to count. */
  private static SearchOptions tactics(PbFile file, Session session) {
    SearchOptions tactics = session.options.tactics();
    return session.options.strategy == null && !file.problem.isClausal()
        ? tactics.with(SearchOptions.Method.PORTFOLIO)
        : tactics;
  }

  private void note(Model model, PbFile file, Session session) {
    session.promiseAnswer();
    if (model == best) {
      return;
    }
    best = model;
    BigInteger value = file.valueIn(model);
    if (file.optimises() && !value.equals(bestValue)) {
      bestValue = value;
      unwritten.append("o ").append(value).append('\n');
    }
    if (session.options.output().equals(Source.STANDARD)) {
      session.terminal.print(unwritten.toString());
      unwritten.setLength(0);
    }
  }
}
