package org.lexcudf;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.PlanText;

/** A solve's result, with why it makes each change, or why there is no solution. */
public final class PlanReport extends Report {
  private final Result result;
  private final Finding finding;

  PlanReport(Finding finding, Call call) {
    finding.complete();
    this.finding = finding;
    this.result =
        finding instanceof Plan plan
            ? call.result(plan.solved())
            : new Result.Unsatisfiable(new Explanation(() -> (Refutation) finding));
  }

  @Override
  Rendering rendering() {
    return Rendering.of(finding);
  }

  /** As from {@link Solver#solve}, but never unknown. */
  public Result result() {
    return result;
  }

  /** For each change, the fact that calls for it. */
  public Map<PackageChange, String> reasons() {
    Map<PackageChange, String> reasons = new TreeMap<>(Comparator.comparing(PackageChange::name));
    if (finding instanceof Plan plan) {
      PlanText text = new PlanText(plan);
      plan.changes()
          .forEach(
              change ->
                  reasons.put(
                      PackageChange.of(text.labels.universe(), change),
                      text.reason(change.name())));
    }
    return ImmutableMap.copyOf(reasons);
  }

  /** A graph for Graphviz. */
  public String toDot() {
    return rendering().picture();
  }

  /** A self-contained web page with the given title. */
  public String toHtml(String title) {
    return rendering().html(title);
  }
}
