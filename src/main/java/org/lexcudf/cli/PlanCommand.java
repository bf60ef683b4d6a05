package org.lexcudf.cli;

import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Why;
import org.lexcudf.explain.WhyNot;
import org.lexcudf.model.Requirement;
import org.lexcudf.report.Dot;
import org.lexcudf.report.Graphs;
import org.lexcudf.report.Html;
import org.lexcudf.report.Json;
import org.lexcudf.report.Labels;
import org.lexcudf.report.QuestionText;
import org.lexcudf.report.RefutationText;
import org.lexcudf.report.Texts;
import org.lexcudf.solve.SolveResult;

/**
 * {@code plan}, {@code why} and {@code why-not}: they solve, and report on the plan or its absence.
 */
final class PlanCommand {
  private PlanCommand() {}

  static int run(Session session) {
    Input input = Input.load(session);
    String name = session.arguments.operand(Operand.NAME);
    Requirement asked =
        name == null
            ? null
            : session.arguments.has(Flag.CUDF_VERSIONS)
                ? input.document().ecosystem().parseRanked(name)
                : input.document().ecosystem().parse(name);
    SolveResult result = session.solveWithProgress(input.task());
    if (result instanceof SolveResult.Unknown unknown) {
      return session.terminal.giveUp(unknown.cause());
    } else if (result instanceof SolveResult.Solved solved) {
      Plan plan = Plan.of(input.task(), solved);
      session.answer(
          asked == null
              ? report(plan, input.labels(), session)
              : answer(asked, plan, input.labels(), session));
      return Exit.ANSWERED;
    }
    session.answer(report(input.operations().refute(), session));
    return Exit.NO;
  }

  private static String report(Plan plan, Labels labels, Session session) {
    return switch (session.format) {
      case JSON -> Json.plan(plan, labels);
      case DOT -> Dot.of(Graphs.of(plan.causes(), plan.causes().changes(), labels));
      case HTML -> Html.plan(plan, labels, session.arguments.file(Operand.IN));
      default -> Texts.plan(plan, labels, session.palette());
    };
  }

  private static String report(RefutationText refutation, Session session) {
    return switch (session.format) {
      case JSON -> Json.refutation(refutation);
      case DOT -> Dot.of(Graphs.of(refutation));
      case HTML -> Html.refutation(refutation, session.arguments.file(Operand.IN));
      default -> Texts.headed(refutation.lines(), session.palette());
    };
  }

  private static String answer(Requirement asked, Plan plan, Labels labels, Session session) {
    QuestionText text =
        session.arguments.command() == Command.WHY
            ? QuestionText.of(Why.of(plan, asked), labels)
            : QuestionText.of(WhyNot.of(plan, asked), labels);
    return switch (session.format) {
      case JSON -> Json.question(text);
      case DOT -> Dot.of(text.graph().get());
      default -> Texts.headed(text.lines(), session.palette());
    };
  }
}
