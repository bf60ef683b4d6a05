package org.lexcudf.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.report.Dot;
import org.lexcudf.report.Html;
import org.lexcudf.report.Json;
import org.lexcudf.report.Plan;
import org.lexcudf.report.Texts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexcudf plan}. */
@Command(
    name = "plan",
    description = "Shows the changes and measures, or why there is no solution.")
final class PlanCommand extends PlannedCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CRITERIA",
      description = "What to optimise.")
  @Nullable String criteria;

  @Option(names = "--html", description = "Write one self-contained web page.")
  boolean html;

  @Override
  @Nullable String criteria() {
    return criteria;
  }

  @Override
  int formatCount() {
    return super.formatCount() + (html ? 1 : 0);
  }

  @Override
  Function<Plan, String> reporter(Session session, Task task, Labels labels) {
    return plan ->
        json
            ? Json.plan(plan)
            : dot
                ? Dot.of(plan.graph())
                : html ? Html.plan(plan, input) : Texts.plan(plan, session.palette());
  }

  @Override
  String report(Refutation refutation, Session session) {
    return html ? Html.refutation(refutation, input) : super.report(refutation, session);
  }
}
