package org.lexcudf;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Plan;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Change;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.KeptBackText;
import org.lexcudf.report.text.PlanText;

/** A solve's result, with why it makes each change, or why there is no solution. */
public final class PlanReport extends Report {
  /**
   * Why the plan takes an action.
   *
   * @param action what it does to one name
   * @param reason the fact that calls for that
   * @param causedBy the action that leads to this one, if any does
   */
  public record Cause(PackageAction action, String reason, Optional<PackageAction> causedBy) {}

  /**
   * An upgrade that was asked for, and that the plan does not make.
   *
   * @param installed the package that stays
   * @param available the version that it does not get
   * @param cause one of "hold", "pin", "phasing", "removal", "dependency", "criteria" and "unknown"
   * @param reason the same in a sentence
   */
  public record MissedUpgrade(
      PackageInfo installed, String available, String cause, String reason) {}

  private final Result result;
  private final Finding finding;

  PlanReport(Finding finding, Call call) {
    finding.complete();
    this.finding = finding;
    this.result =
        finding instanceof Plan plan
            ? call.result(plan.solved())
            : new Result.Unsatisfiable(new Explanation(() -> (Refutation) finding, call.lockEdit));
  }

  @Override
  Rendering rendering() {
    return Rendering.of(finding);
  }

  /** As from {@link Solver#solve}, but never unknown. */
  public Result result() {
    return result;
  }

  /** The cause of each action, sorted by name. There are none if there is no solution. */
  public List<Cause> causes() {
    if (!(finding instanceof Plan plan)) {
      return List.of();
    }
    PlanText text = new PlanText(plan);
    Map<Integer, PackageAction> actions = new HashMap<>();
    plan.changes()
        .forEach(
            change -> actions.put(change.name(), PackageAction.of(plan.task().document(), change)));
    List<Cause> causes = new ArrayList<>();
    actions.forEach(
        (name, action) -> {
          Optional<Change> parent = Optional.ofNullable(plan.causes().of(name).parent());
          causes.add(
              new Cause(action, text.reason(name), parent.map(Change::name).map(actions::get)));
        });
    return ImmutableList.sortedCopyOf(Comparator.comparing(cause -> cause.action().name()), causes);
  }

  /** The upgrades that are kept back. Only Debian's formats have any. */
  public List<MissedUpgrade> keptBack() {
    if (!(finding instanceof Plan plan)) {
      return List.of();
    }
    KeptBackText text = new KeptBackText(plan.task().document());
    return plan.keptBack().stream()
        .map(
            kept ->
                new MissedUpgrade(
                    new PackageInfo(plan.task().document(), kept.installed()),
                    kept.upgrade().to().version(),
                    KeptBackText.cause(kept),
                    text.reason(kept)))
        .toList();
  }

  /**
   * For each change, the fact that calls for it.
   *
   * @deprecated Use {@link #causes}, which has the ecosystem's names and versions.
   */
  @Deprecated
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
