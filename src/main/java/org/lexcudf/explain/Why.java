package org.lexcudf.explain;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/**
 * Why a plan does what it does to the packages that a requirement means.
 *
 * @param present those of the packages that the solution has
 * @param changes those of the plan's changes that concern them
 * @param alone how it would go if those changes were not made, if there are any
 * @param support if there are none: who needs the first of the packages that stays, if one does
 */
public record Why(
    Plan plan,
    Requirement asked,
    List<Integer> present,
    List<Change> changes,
    @Nullable WhatIf alone,
    @Nullable Support support)
    implements Finding {
  public static Why of(Plan plan, Requirement asked) {
    Installation solution = plan.solved().installation();
    Set<Integer> meant =
        ImmutableSet.copyOf(Ints.asList(asked.candidates().preferringOwnNames().packages()));
    List<Integer> present = meant.stream().filter(solution::contains).toList();
    List<Change> changes =
        plan.changes().stream()
            .filter(
                change ->
                    Stream.concat(change.before().stream(), change.after().stream())
                        .anyMatch(meant::contains))
            .toList();
    Document document = plan.task().document();
    if (!changes.isEmpty()) {
      Request unchanged =
          document.request().demanding(leaveAlone(changes, document.problem().universe()));
      return new Why(plan, asked, present, changes, new WhatIf(plan, unchanged), null);
    }
    Support support =
        present.isEmpty()
            ? null
            : Support.of(
                present.get(0), document.problem(), solution, pkg -> isAskedFor(pkg, document));
    return new Why(plan, asked, present, changes, null, support);
  }

  /** The demands that keep the changed names as they were at the start. */
  private static List<Demand> leaveAlone(List<Change> changes, Universe universe) {
    return changes.stream()
        .flatMap(change -> universe.versionsOf(change.name()).stream())
        .map(pkg -> new Demand(List.of(pkg), universe.isInstalled(pkg)))
        .toList();
  }

  /** Whether a person installed some version of the package, or wants one if it can be had. */
  private static boolean isAskedFor(int pkg, Document document) {
    Universe universe = document.problem().universe();
    int name = universe.nameOf(pkg);
    return document.problem().isOptional(name)
        || universe.installed().versionsOf(universe, name).stream()
            .anyMatch(document.ecosystem().policy()::isManual);
  }
}
