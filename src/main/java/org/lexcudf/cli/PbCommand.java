package org.lexcudf.cli;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.text.Decoder;

/** {@code lexcudf pb}. */
final class PbCommand {

  private final StringBuilder unwritten = new StringBuilder();
  private @Nullable Model best;
  private @Nullable BigInteger bestValue;

  int run(Session session) {
    String input = session.arguments.file(Operand.FILE);

    PbFile file;
    try (InputFiles files = new InputFiles(session.terminal)) {
      Source source = files.open(input);
      file = PbFile.read(Decoder.decode(source.stream(), source.name()), source.name());
    }
    List<Goal> goals = file.levels().stream().map(Goal::plain).toList();
    if (goals.size() > 1) {
      unwritten.append("c the weights form a hierarchy of " + goals.size() + " levels\n");
    }
    SolveResult.Cause cutShort = null;
    try {
      Optimizer.optimize(
          file.problem,
          goals,
          new BranchingHints(),
          tactics(file, session),
          session.stop,
          standing -> note(standing.best(), file, session));
    } catch (StopSignal.Stopped e) {
      cutShort = SolveResult.Cause.STOPPED;
    } catch (OutOfMemoryError e) {
      cutShort = SolveResult.Cause.OUT_OF_MEMORY;
    }
    if (best == null && cutShort != null) {
      if (session.arguments.output().equals(InputFiles.STANDARD)) {
        session.answer("s UNKNOWN\n");
      }
      return session.terminal.giveUp(cutShort);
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
    SearchOptions tactics = session.searching;
    return !session.arguments.has(Flag.STRATEGY) && !file.problem.isClausal()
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
    if (session.arguments.output().equals(InputFiles.STANDARD)) {
      session.terminal.print(unwritten.toString());
      unwritten.setLength(0);
    }
  }
}
