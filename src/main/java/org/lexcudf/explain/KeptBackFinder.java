package org.lexcudf.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.Upgrade;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Hindrance;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Keep;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/**
 * Finds what keeps upgrades back. A hold on one library can stop a thousand, so an upgrade takes
 * over the obstacle of a version that it needs. Only one that has no such obstacle costs a search.
 */
final class KeptBackFinder {
  /** A search takes time in step with the installation, so so many installed packages are spent. */
  private static final int EFFORT = 40_000;

  private static final int LEAST_SEARCHES = 10;
  private static final int MAX_DEPTH = 100;

  private record Blocked(int at, KeptBack.Obstacle obstacle) {}

  private final Plan plan;
  private final Problem problem;
  private final Universe universe;
  private final Installation solution;

  /** The upgrades that the plan does not make, by the installed package. */
  private final Map<Integer, Upgrade> missed = new LinkedHashMap<>();

  private final BitSet missedVersions = new BitSet();

  /** A version that is being looked at is here with no obstacle, which ends a cycle. */
  private final Map<Integer, Optional<Blocked>> known = new HashMap<>();

  private int searchesLeft;

  KeptBackFinder(Plan plan) {
    this.plan = plan;
    this.problem = plan.task().problem();
    this.universe = problem.universe();
    this.solution = plan.solved().installation();
    int[] installed = universe.installed().packages();
    this.searchesLeft = Math.max(LEAST_SEARCHES, EFFORT / (installed.length + 1));
    Interpretation interpretation = plan.task().document().interpretation();
    for (int pkg : installed) {
      if (solution.contains(pkg)) {
        interpretation.soughtUpgrade(pkg).ifPresent(upgrade -> missed.put(pkg, upgrade));
      }
    }
    missed.values().stream()
        .filter(each -> each.ban() == null)
        .forEach(each -> missedVersions.set(each.pkg()));
  }

  List<KeptBack> findAll() {
    return missed.entrySet().stream()
        .filter(each -> each.getValue().notable())
        .map(each -> explain(each.getKey(), each.getValue()))
        .toList();
  }

  Optional<KeptBack> find(int installed) {
    return Optional.ofNullable(missed.get(installed)).map(upgrade -> explain(installed, upgrade));
  }

  private KeptBack explain(int installed, Upgrade upgrade) {
    Blocked blocked =
        upgrade.ban() != null
            ? new Blocked(upgrade.pkg(), new KeptBack.Banned(upgrade.ban()))
            : blocked(upgrade.pkg(), 0).orElseGet(() -> search(upgrade.pkg()));
    return new KeptBack(installed, upgrade, blocked.at(), blocked.obstacle());
  }

  private Optional<Blocked> blocked(int pkg, int depth) {
    Optional<Blocked> earlier =
        depth > MAX_DEPTH ? Optional.empty() : known.putIfAbsent(pkg, Optional.empty());
    if (earlier != null) {
      return earlier;
    }
    Optional<Blocked> found =
        byHold(pkg)
            .or(() -> byDependency(pkg, depth))
            .or(() -> missedVersions.get(pkg) ? Optional.of(search(pkg)) : Optional.empty());
    known.put(pkg, found);
    return found;
  }

  /** A package's other versions are among its conflicts. */
  private Optional<Blocked> byHold(int pkg) {
    return universe.matches(pkg, Property.CONFLICTS).allPackages().stream()
        .filter(other -> other != pkg && isHeld(other))
        .boxed()
        .min(Comparator.comparing(other -> universe.nameOf(other) != universe.nameOf(pkg)))
        .map(held -> new Blocked(pkg, new KeptBack.Held(held)));
  }

  private boolean isHeld(int pkg) {
    return universe.isInstalled(pkg) && universe.keep(pkg).extent() == Keep.Extent.VERSION;
  }

  /** Only a dependency with one match passes its obstacle on, since others may have other ones. */
  private Optional<Blocked> byDependency(int pkg, int depth) {
    Matches depends = universe.matches(pkg, Property.DEPENDS);
    List<Integer> needed = new ArrayList<>();
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      if (matches.length == 0) {
        Fact fact = new Fact(Fact.Kind.DEPENDS, pkg, clause);
        return Optional.of(
            new Blocked(
                pkg,
                fact.origin(problem) instanceof Origin.Ban ban
                    ? new KeptBack.Banned(ban)
                    : unmatched(Claim.of(fact, problem))));
      } else if (matches.length == 1 && !solution.contains(matches[0])) {
        needed.add(matches[0]);
      }
    }
    for (int match : needed) {
      Optional<Blocked> further = blocked(match, depth + 1);
      if (further.isPresent() && further.get().obstacle().hindrance() != Hindrance.UNKNOWN) {
        return further;
      }
    }
    return Optional.empty();
  }

  private KeptBack.Unmatched unmatched(Claim claim) {
    if (claim.first().origin(problem) instanceof Origin.Ban ban) {
      return new KeptBack.Unmatched(claim, ban.hindrance());
    }
    boolean isPinned =
        claim.nearMisses(problem).stream()
            .anyMatch(miss -> miss.mismatch() == NearMiss.Mismatch.PIN);
    return new KeptBack.Unmatched(claim, isPinned ? Hindrance.PIN : Hindrance.DEPENDENCY);
  }

  private Blocked search(int pkg) {
    if (searchesLeft-- <= 0 || plan.task().stop().isRaised()) {
      return new Blocked(pkg, new KeptBack.Searched(null, Hindrance.UNKNOWN));
    }
    WhatIf with = demanding(pkg, plan);
    return new Blocked(
        pkg,
        switch (with.verdict()) {
          case UNKNOWN -> new KeptBack.Searched(null, Hindrance.UNKNOWN);
          case IMPOSSIBLE -> obstacleIn(Refutation.brief(with.task()));
          case WORSE, EQUAL, BETTER -> price(with);
        });
  }

  /** How it would go if the plan had to have a version. */
  static WhatIf demanding(int pkg, Plan plan) {
    return new WhatIf(
        plan, plan.task().document().request().demanding(List.of(Demand.toInstall(pkg))));
  }

  private KeptBack.Obstacle price(WhatIf with) {
    Installation planned = plan.solved().beforeSweep().installation();
    Installation other = with.solution().orElseThrow().beforeSweep().installation();
    List<Integer> lost =
        Arrays.stream(universe.installed().packages())
            .filter(pkg -> planned.containsName(universe, universe.nameOf(pkg)))
            .filter(pkg -> !other.containsName(universe, universe.nameOf(pkg)))
            .boxed()
            .toList();
    return lost.isEmpty()
        ? new KeptBack.Searched(with, Hindrance.CRITERIA)
        : new KeptBack.Removes(lost);
  }

  /** Of what the argument rests on, this takes what a person could most easily change. */
  private KeptBack.Obstacle obstacleIn(Refutation refutation) {
    List<KeptBack.Obstacle> obstacles = new ArrayList<>();
    for (Claim claim : refutation.argument().claims()) {
      if (claim.kind() == Fact.Kind.KEEP) {
        int kept = claim.first().subject();
        obstacles.add(isHeld(kept) ? new KeptBack.Held(kept) : new KeptBack.Removes(List.of(kept)));
      } else if (claim.kind() == Fact.Kind.DEPENDS && claim.isUnmatched()) {
        obstacles.add(unmatched(claim));
      }
    }
    return obstacles.stream()
        .min(Comparator.comparing(KeptBack.Obstacle::hindrance))
        .orElse(new KeptBack.Searched(null, Hindrance.DEPENDENCY));
  }
}
