package org.lexcudf.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Query;
import org.lexcudf.explain.WhatIf;
import org.lexcudf.model.Demand;
import org.lexcudf.report.Dot;
import org.lexcudf.report.Finding;
import org.lexcudf.report.Json;
import org.lexcudf.report.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lexcudf why} and {@code lexcudf why-not}. */
abstract class QuestionCommand extends PlannedCommand {
  @Parameters(index = "1", paramLabel = "NAME", description = "A package, or 'NAME = VERSION'.")
  String name = "";

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "CRITERIA",
      description = "What to optimise.")
  @Nullable String criteria;

  @Command(
      name = "why",
      description = "Shows why the plan installs, upgrades or removes a package.")
  static final class Why extends QuestionCommand {
    @Override
    Finding find(
        Query query,
        Plan plan,
        Criteria criteria,
        Function<List<Demand>, WhatIf> ask,
        StopSignal stop) {
      return Finding.why(query, plan, ask);
    }
  }

  @Command(
      name = "why-not",
      description = "Shows whether a package could be had too, and at what price.")
  static final class WhyNot extends QuestionCommand {
    @Override
    Finding find(
        Query query,
        Plan plan,
        Criteria criteria,
        Function<List<Demand>, WhatIf> ask,
        StopSignal stop) {
      return Finding.whyNot(query, plan, criteria, ask, stop);
    }
  }

  abstract Finding find(
      Query query,
      Plan plan,
      Criteria criteria,
      Function<List<Demand>, WhatIf> ask,
      StopSignal stop);

  @Override
  final @Nullable String criteria() {
    return criteria;
  }

  @Override
  final Function<Plan, String> reporter(Session session, Task task, Labels labels) {
    Query query = Query.of(name, labels);
    return plan -> {
      Function<List<Demand>, WhatIf> ask =
          demands ->
              new WhatIf(task.problem(), demands, task.criteria(), plan.solved(), session.stop);
      Finding finding = find(query, plan, task.criteria(), ask, session.stop);
      return json
          ? Json.finding(finding)
          : dot ? Dot.of(finding.graph()) : finding.text(session.palette());
    };
  }
}
