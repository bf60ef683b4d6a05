package org.lexcudf.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.report.Dot;
import org.lexcudf.report.Json;
import org.lexcudf.report.Plan;
import org.lexcudf.report.Texts;
import org.lexcudf.solve.Answer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that solves the problem and reports on the plan, or on why there is none. */
abstract class PlannedCommand implements Job {
  @Parameters(index = "0", paramLabel = "IN", description = "The problem, or - for stdin.")
  String input = "";

  @Option(names = "--json", description = "Write JSON, for programs.")
  boolean json;

  @Option(names = "--dot", description = "Write a graph for Graphviz.")
  boolean dot;

  /** The criteria, if they were given as an argument. */
  abstract @Nullable String criteria();

  /** Checks the command's own arguments before the solve, and returns how to report on a plan. */
  abstract Function<Plan, String> reporter(Session session, Task task, Labels labels);

  String report(Refutation refutation, Session session) {
    return json
        ? Json.refutation(refutation)
        : dot ? Dot.of(refutation.graph()) : Texts.refutation(refutation, session.palette());
  }

  int formatCount() {
    return (json ? 1 : 0) + (dot ? 1 : 0);
  }

  @Override
  public final int run(Session session) {
    if (formatCount() > 1) {
      throw new InputException("give only one format of output");
    }
    Task task = session.load(input, criteria(), Loader.Accepts.SCENARIO);
    Labels labels = new Labels(task.problem().universe());
    Function<Plan, String> reporter = reporter(session, task, labels);
    Answer answer = session.solveWithProgress(task);
    if (answer instanceof Answer.Unknown unknown) {
      return session.giveUp(unknown.cause());
    } else if (answer instanceof Answer.Solved solved) {
      session.answer(reporter.apply(Plan.of(task.problem(), task.criteria(), solved, labels)));
      return Exit.ANSWERED;
    }
    session.answer(
        report(Refutation.of(task.problem(), task.criteria(), labels, session.stop), session));
    return Exit.NO;
  }
}
