package org.lexcudf;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.lexcudf.report.PlanText;
import org.lexcudf.report.Rendering;

/** A solve's result, with why it makes each change, or why there is no solution. */
public final class PlanReport extends Report {
  private final Result result;
  private final Rendering rendering;

  PlanReport(Result result, Rendering rendering) {
    this.result = result;
    this.rendering = rendering;
  }

  @Override
  Rendering rendering() {
    return rendering;
  }

  /** As from {@link Solver#solve}, but never unknown. */
  public Result result() {
    return result;
  }

  /** For each change, the fact that calls for it. */
  public Map<PackageChange, String> reasons() {
    ImmutableMap.Builder<PackageChange, String> reasons = ImmutableMap.builder();
    if (rendering instanceof PlanText text) {
      text.plan()
          .causes()
          .changes()
          .forEach(
              change ->
                  reasons.put(
                      PackageChange.of(text.labels().universe(), change),
                      text.reason(change.name())));
    }
    return reasons.buildOrThrow();
  }

  /** A graph for Graphviz. */
  public String toDot() {
    return rendering.picture();
  }

  /** A self-contained web page with the given title. */
  public String toHtml(String title) {
    return rendering.html(title);
  }
}
