package org.lexcudf.cli;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.ParetoFront;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.text.Decoder;

/** {@code lexcudf pb}. */
final class PbCommand {
  /** The "s" line, with the exit status that the MaxSAT Evaluation gives it. */
  private enum Status {
    OPTIMUM_FOUND(30),
    UNSATISFIABLE(20),
    SATISFIABLE(10),
    UNKNOWN(0);

    final int competitionExit;

    Status(int competitionExit) {
      this.competitionExit = competitionExit;
    }

    String line() {
      return "s " + name().replace('_', ' ') + "\n";
    }
  }

  private static final int FEW_CLAUSES = 5000;

  private final Session session;
  private final PbFile file;
  private final StringBuilder unwritten = new StringBuilder();
  private @Nullable Model best;
  private String bestValues = "";

  private PbCommand(Session session, PbFile file) {
    this.session = session;
    this.file = file;
  }

  static int run(Session session) {
    try (InputFiles files = new InputFiles(session.terminal)) {
      Source source = files.open(session.arguments.file(Operand.FILE));
      return new PbCommand(
              session, PbFile.read(Decoder.decode(source.stream(), source.name()), source.name()))
          .solve();
    }
  }

  private int solve() {
    PbGoals goals = PbGoals.of(file, session.arguments);
    boolean isFront = goals.combination() == PbGoals.Combination.FRONT;
    session.terminal.warn(IgnoredOptions.under(goals.combination(), session.arguments));
    if (file.objectives.size() == 1 && goals.goals().size() > 1) {
      unwritten.append("c the weights form a hierarchy of " + goals.goals().size() + " levels\n");
    }
    SolveResult.Interruption cutShort = null;
    try {
      if (isFront) {
        ParetoFront.list(
            file.problem, goals.goals().get(0).costs(), null, session.stop, this::notePoint);
      } else {
        Optimizer.optimize(
            file.problem,
            goals.goals(),
            new BranchingHints(),
            searchOptions(),
            session.stop,
            progress -> note(progress.best()));
      }
    } catch (StopSignal.Stopped e) {
      cutShort = SolveResult.Interruption.STOPPED;
    } catch (OutOfMemoryError e) {
      cutShort = SolveResult.Interruption.OUT_OF_MEMORY;
    }

    if (best == null && cutShort != null) {
      if (printsAsItGoes()) {
        session.answer(Status.UNKNOWN.line());
      }
      return session.giveUp(cutShort);
    }
    Status status = status(cutShort == null);
    session.answer(unwritten + status.line() + (best == null || isFront ? "" : checkedLine(best)));
    return session.arguments.has(Flag.COMPETITION) ? status.competitionExit : Exit.ANSWERED;
  }

  private Status status(boolean finished) {
    if (best == null) {
      return Status.UNSATISFIABLE;
    }
    return finished && !file.objectives.isEmpty() ? Status.OPTIMUM_FOUND : Status.SATISFIABLE;
  }

  private String checkedLine(Model model) {
    if (!file.problem.holdsIn(model)) {
      throw new IllegalStateException("the model fails its check");
    }
    return file.valueLine(model) + "\n";
  }

  /**
   * The portfolio pays off on constraints that are not clauses, and costs little on a small
   * problem.
   */
  private SearchOptions searchOptions() {
    boolean isSmall = !file.objectives.isEmpty() && file.problem.clauseCount() <= FEW_CLAUSES;
    SearchOptions options = session.searching.forAnyProblem();
    return !session.arguments.has(Flag.STRATEGY) && (isSmall || !file.problem.isClausal())
        ? options.with(SearchOptions.Method.PORTFOLIO)
        : options;
  }

  private void notePoint(Model model) {
    note(model);
    print(checkedLine(model));
  }

  private void note(Model model) {
    session.promiseAnswer();
    if (model != best) {
      best = model;
      String values =
          file.objectives.stream()
              .map(each -> " " + each.valueIn(model))
              .collect(Collectors.joining());
      print(values.equals(bestValues) ? "" : "o" + values + "\n");
      bestValues = values;
    }
  }

  private boolean printsAsItGoes() {
    return session.arguments.output().equals(InputFiles.STANDARD);
  }

  private void print(String text) {
    unwritten.append(text);
    if (printsAsItGoes()) {
      session.terminal.print(unwritten.toString());
      unwritten.setLength(0);
    }
  }
}
