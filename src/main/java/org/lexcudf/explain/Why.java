package org.lexcudf.explain;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * Why a plan does what it does to some packages.
 *
 * @param changes those of the plan's that concern them
 * @param alone how it would go if those changes were not made, if there are any
 * @param support if there are none: who needs the first of the packages that stays, if one does
 */
public record Why(
    Plan plan,
    Demand subject,
    List<Change> changes,
    @Nullable WhatIf alone,
    @Nullable Support support) {
  public static Why of(Plan plan, Requirement asked, IntPredicate isManual) {
    Universe universe = plan.task().problem().universe();
    Demand subject = Demand.of(asked, universe);
    Set<Integer> meant = Set.copyOf(subject.packages());
    List<Change> changes =
        plan.causes().changes().stream()
            .filter(
                change ->
                    Stream.concat(change.before().stream(), change.after().stream())
                        .anyMatch(meant::contains))
            .toList();
    List<Demand> unchanged =
        changes.stream()
            .flatMap(change -> WhatIf.leaveAlone(universe, change.name()).stream())
            .toList();
    if (!changes.isEmpty()) {
      return new Why(plan, subject, changes, new WhatIf(plan, unchanged), null);
    }
    Installation solution = plan.solved().installation();
    Support support =
        subject.packages().stream()
            .filter(solution::contains)
            .findFirst()
            .map(
                pkg ->
                    Support.of(
                        pkg,
                        plan.task().problem(),
                        solution,
                        other ->
                            universe
                                .installed()
                                .versionsOf(universe, universe.nameOf(other))
                                .stream()
                                .anyMatch(isManual::test)))
            .orElse(null);
    return new Why(plan, subject, changes, null, support);
  }

  /** The packages in question that the solution has. */
  public List<Integer> present() {
    return subject.packages().stream().filter(plan.solved().installation()::contains).toList();
  }
}
