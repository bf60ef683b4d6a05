package org.lexcudf.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.solve.SolveResult;

/**
 * What it would take to have one of some packages.
 *
 * @param present those that the plan has; if there are any, nothing more was tried
 * @param refutation why it is impossible, if it is
 */
public record WhyNot(
    Plan plan,
    Requirement asked,
    List<Integer> present,
    @Nullable WhatIf with,
    @Nullable Refutation refutation) {
  public static WhyNot of(Plan plan, Requirement asked) {
    Demand demand = Demand.of(asked, plan.task().problem().universe());
    List<Integer> present =
        demand.packages().stream().filter(plan.solved().installation()::contains).toList();
    if (!present.isEmpty()) {
      return new WhyNot(plan, asked, present, null, null);
    }
    WhatIf with = new WhatIf(plan, List.of(demand));
    return new WhyNot(
        plan,
        asked,
        present,
        with,
        with.verdict() == WhatIf.Verdict.IMPOSSIBLE ? Refutation.of(with.task()) : null);
  }

  /** The best solution that has the package, or the plan's if there is none. */
  public Installation alternative() {
    Installation planned = plan.solved().installation();
    return with == null
        ? planned
        : with.solution().map(SolveResult.Solved::installation).orElse(planned);
  }

  /** From the plan's solution to the alternative. */
  public List<Change> differences() {
    return Change.between(
        plan.task().problem().universe(), plan.solved().installation(), alternative());
  }
}
