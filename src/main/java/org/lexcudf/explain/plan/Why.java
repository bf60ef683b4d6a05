package org.lexcudf.explain.plan;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Change;

/**
 * Why a plan does what it does to the packages that a requirement means.
 *
 * @param present those of the packages that the solution has
 * @param changes the {@linkplain Causes parts} of the plan's changes in which any of them come or
 *     go
 * @param alone how it would go if they all were as they are at the start, if there are changes
 * @param supports who needs each of the first few packages that stay
 * @param missed the upgrade that was asked for and is kept back, if there is one
 */
public record Why(
    Plan plan,
    Requirement asked,
    List<Integer> present,
    List<Change> changes,
    @Nullable WhatIf alone,
    List<Support> supports,
    @Nullable Missed missed)
    implements Finding {
  /**
   * An upgrade that is kept back.
   *
   * @param with how it would go if the plan had to make it, unless the policy hides it
   * @param refutation why that is impossible, if it is
   */
  public record Missed(KeptBack keptBack, @Nullable WhatIf with, @Nullable Refutation refutation) {}

  /** Each takes a pass over the whole solution. */
  private static final int MAX_SUPPORTS = 10;

  public static Why of(Plan plan, Requirement asked) {
    Installation solution = plan.installation();
    Set<Integer> meant = meant(asked);
    List<Integer> present = meant.stream().filter(solution::contains).toList();
    List<Change> changes = plan.causes().partsOf(meant);
    Document document = plan.document();
    Universe universe = document.problem().universe();
    IntPredicate isManual = pkg -> isAskedFor(pkg, document);
    List<Support> supports =
        present.stream()
            .filter(universe::isInstalled)
            .sorted(universe::compare)
            .limit(MAX_SUPPORTS)
            .map(pkg -> Support.of(pkg, document.problem(), solution, isManual))
            .toList();
    WhatIf alone =
        changes.isEmpty()
            ? null
            : new WhatIf(plan, document.request().demanding(leaveAlone(meant, changes, universe)));
    Missed missed =
        present.size() == 1 ? new KeptBackFinder(plan).find(present.get(0)).orElse(null) : null;
    return new Why(plan, asked, present, changes, alone, supports, missed);
  }

  /** The demands that keep the packages of the changed names as they were at the start. */
  private static List<Demand> leaveAlone(
      Set<Integer> meant, List<Change> changes, Universe universe) {
    Set<Integer> names = ImmutableSet.copyOf(Lists.transform(changes, Change::name));
    return meant.stream()
        .filter(pkg -> names.contains(universe.nameOf(pkg)))
        .map(pkg -> new Demand(List.of(pkg), universe.isInstalled(pkg)))
        .toList();
  }

  /** Whether none of the packages was installed, and a name that changes has other versions too. */
  public boolean isAboutSomeNewVersions() {
    Universe universe = plan.universe();
    Set<Integer> meant = meant(asked);
    return meant.stream().noneMatch(universe::isInstalled)
        && changes.stream()
            .map(Change::name)
            .distinct()
            .anyMatch(name -> !meant.containsAll(universe.versionsOf(name)));
  }

  private static Set<Integer> meant(Requirement asked) {
    return ImmutableSet.copyOf(Ints.asList(asked.candidates().preferringOwnNames().packages()));
  }

  /** Whether a person installed some version of the package, or wants one if it can be had. */
  private static boolean isAskedFor(int pkg, Document document) {
    Universe universe = document.problem().universe();
    int name = universe.nameOf(pkg);
    return document.problem().isOptional(name)
        || universe.installed().versionsOf(universe, name).stream()
            .anyMatch(document.interpretation().upkeep()::isManual);
  }
}
