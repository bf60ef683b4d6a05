package org.lexcudf.explain.plan;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Interpretation;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.argument.Claim;
import org.lexcudf.explain.fix.Fix;
import org.lexcudf.explain.fix.FixEffort;
import org.lexcudf.explain.fix.SettingFix;
import org.lexcudf.explain.fix.Suggestion;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Hindrance;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;
import org.lexcudf.solve.SolveResult;

/**
 * Finds what keeps upgrades back. A hold on one library can stop a thousand, so an upgrade takes
 * over the obstacle of a version that it needs. Only one that has no such obstacle costs a search.
 */
final class KeptBackFinder {
  /** Searches are slower on large systems, so this is divided by the installed packages. */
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

  /** The same for the answers of {@link #firmly}. */
  private final Map<Integer, Optional<Blocked>> firm = new HashMap<>();

  private int searchesLeft;

  KeptBackFinder(Plan plan) {
    this.plan = plan;
    this.problem = plan.task().problem();
    this.universe = problem.universe();
    this.solution = plan.installation();
    int[] installed = universe.installed().packages();
    this.searchesLeft = Math.max(LEAST_SEARCHES, EFFORT / (installed.length + 1));
    Interpretation interpretation = plan.document().interpretation();
    for (int pkg : installed) {
      if (solution.contains(pkg)) {
        interpretation.upkeep().soughtUpgrade(pkg).ifPresent(upgrade -> missed.put(pkg, upgrade));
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

  /** The same for one package, with a search of its own. */
  Optional<Why.Missed> find(int installed) {
    Upgrade upgrade = missed.get(installed);
    if (upgrade == null || upgrade.ban() != null) {
      return Optional.ofNullable(upgrade)
          .map(each -> new Why.Missed(explain(installed, each), null, null));
    }
    KeptBack kept = explain(installed, upgrade);
    WhatIf with = demanding(upgrade.pkg());
    Refutation refutation = with.refute();
    if (firmly(upgrade.pkg(), 0).isEmpty()
        && (refutation != null || kept.obstacle().hindrance() == Hindrance.UNKNOWN)) {
      kept = new KeptBack(installed, upgrade, upgrade.pkg(), obstacle(with));
    }
    Refutation advised =
        refutation == null ? null : refutation.suggesting(fix -> unforced(fix, installed));
    return Optional.of(new Why.Missed(kept, with, advised));
  }

  /**
   * Confirms a fix again without the demand for the upgrade, which only the search has added. The
   * fix counts only if it still brings the upgrade.
   */
  private Optional<Suggestion> unforced(Suggestion fix, int installed) {
    Request request = fix.fixed().request();
    List<Demand> essential = request.demands().stream().filter(Demand::isEssential).toList();
    Document undemanded = fix.fixed().with(request.withDemands(essential));
    if (!(FixEffort.solve(plan.task().about(undemanded)) instanceof SolveResult.Solved solved)) {
      return Optional.empty();
    }
    Suggestion confirmed =
        fix instanceof SettingFix setting
            ? new SettingFix(setting.advice(), undemanded, solved)
            : new Fix(fix.concessions(), undemanded, solved);
    String name = universe.identity(installed).qualifiedName();
    Universe changed = undemanded.problem().universe();
    return confirmed.changes().stream()
            .flatMap(change -> change.after().stream())
            .anyMatch(pkg -> changed.identity(pkg).qualifiedName().equals(name))
        ? Optional.of(confirmed)
        : Optional.empty();
  }

  private KeptBack explain(int installed, Upgrade upgrade) {
    Blocked blocked =
        upgrade.ban() != null
            ? new Blocked(upgrade.pkg(), new KeptBack.Banned(upgrade.ban()))
            : blocked(upgrade.pkg(), 0).orElseGet(() -> search(upgrade.pkg()));
    return new KeptBack(installed, upgrade, blocked.at(), blocked.obstacle());
  }

  private static Optional<Blocked> once(
      Map<Integer, Optional<Blocked>> answers,
      int pkg,
      int depth,
      Supplier<Optional<Blocked>> finder) {
    if (depth > MAX_DEPTH || answers.containsKey(pkg)) {
      return answers.getOrDefault(pkg, Optional.empty());
    }
    answers.put(pkg, Optional.empty());
    Optional<Blocked> found = finder.get();
    answers.put(pkg, found);
    return found;
  }

  /** An obstacle that takes no search, and that no plan could get past. */
  private Optional<Blocked> firmly(int pkg, int depth) {
    IntFunction<Optional<Blocked>> ofNeed = match -> firmly(match, depth + 1);
    return once(
        firm,
        pkg,
        depth,
        () -> byHold(pkg).or(() -> byMissingMatch(pkg)).or(() -> byNeed(pkg, ofNeed)));
  }

  private Optional<Blocked> blocked(int pkg, int depth) {
    IntFunction<Optional<Blocked>> ofNeed =
        match -> blocked(match, depth + 1).filter(further -> explains(further, pkg));
    Supplier<Optional<Blocked>> bySearch =
        () -> missedVersions.get(pkg) ? Optional.of(search(pkg)) : Optional.empty();
    return once(known, pkg, depth, () -> firmly(pkg, 0).or(() -> byNeed(pkg, ofNeed)).or(bySearch));
  }

  /**
   * Whether the obstacle of a needed version explains an upgrade. The removal of that same package
   * does not.
   */
  private boolean explains(Blocked further, int pkg) {
    KeptBack.Obstacle obstacle = further.obstacle();
    if (obstacle instanceof KeptBack.Costs costs && costs.hindrance() == Hindrance.REMOVAL) {
      return costs.packages().stream()
          .noneMatch(lost -> universe.nameOf(lost) == universe.nameOf(pkg));
    }
    return obstacle.hindrance() != Hindrance.UNKNOWN;
  }

  /** A package's other versions are among its conflicts. */
  private Optional<Blocked> byHold(int pkg) {
    Matches conflicts = universe.matches(pkg, Property.CONFLICTS);
    return IntStream.range(0, conflicts.clauseCount())
        .filter(conflicts::alwaysBinds)
        .flatMap(clause -> Arrays.stream(conflicts.packages(clause)))
        .sorted()
        .filter(other -> other != pkg && isHeld(other))
        .boxed()
        .min(Comparator.comparing(other -> universe.nameOf(other) != universe.nameOf(pkg)))
        .map(held -> new Blocked(pkg, new KeptBack.Held(held)));
  }

  private boolean isHeld(int pkg) {
    return universe.isInstalled(pkg) && universe.keep(pkg).extent() == Keep.Extent.VERSION;
  }

  private Optional<Blocked> byMissingMatch(int pkg) {
    Matches depends = universe.matches(pkg, Property.DEPENDS);
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      if (depends.packages(clause).length == 0) {
        Fact fact = new Fact(Fact.Kind.DEPENDS, pkg, clause);
        KeptBack.Obstacle obstacle =
            fact.origin(problem) instanceof Origin.Ban ban
                ? new KeptBack.Banned(ban)
                : unmatched(Claim.of(fact, problem));
        return Optional.of(new Blocked(pkg, obstacle));
      }
    }
    return Optional.empty();
  }

  /** Only a dependency with one match passes its obstacle on, since others may have other ones. */
  private Optional<Blocked> byNeed(int pkg, IntFunction<Optional<Blocked>> obstacleOf) {
    Matches depends = universe.matches(pkg, Property.DEPENDS);
    for (int clause = 0; clause < depends.clauseCount(); clause++) {
      int[] matches = depends.packages(clause);
      Optional<Blocked> further =
          matches.length == 1 && !solution.contains(matches[0])
              ? obstacleOf.apply(matches[0])
              : Optional.empty();
      if (further.isPresent()) {
        return further;
      }
    }
    return Optional.empty();
  }

  private KeptBack.Unmatched unmatched(Claim claim) {
    if (claim.first().origin(problem) instanceof Origin.Ban ban) {
      return new KeptBack.Unmatched(claim, ban.hindrance());
    }
    List<Mismatch> misses = Lists.transform(claim.nearMisses(problem), NearMiss::mismatch);
    if (misses.contains(Mismatch.PHASING)) {
      return new KeptBack.Unmatched(claim, Hindrance.PHASING);
    }
    boolean isPinned = misses.contains(Mismatch.PIN) || misses.contains(Mismatch.DISPLACED);
    return new KeptBack.Unmatched(claim, isPinned ? Hindrance.PIN : Hindrance.DEPENDENCY);
  }

  private Blocked search(int pkg) {
    boolean mayLook = searchesLeft-- > 0 && !plan.task().stop().isRaised();
    return new Blocked(
        pkg, mayLook ? obstacle(demanding(pkg)) : new KeptBack.Searched(null, Hindrance.UNKNOWN));
  }

  /** How it would go if the plan had to have a version. */
  private WhatIf demanding(int pkg) {
    return new WhatIf(plan, plan.document().request().demanding(List.of(Demand.toInstall(pkg))));
  }

  private KeptBack.Obstacle obstacle(WhatIf with) {
    return switch (with.verdict()) {
      case UNKNOWN -> new KeptBack.Searched(null, Hindrance.UNKNOWN);
      case IMPOSSIBLE -> obstacleIn(Refutation.brief(with.task()));
      case WORSE, EQUAL, BETTER -> price(with);
    };
  }

  private KeptBack.Obstacle price(WhatIf with) {
    Installation planned = plan.solved().beforeSweep().installation();
    Installation other = with.solution().orElseThrow().beforeSweep().installation();
    List<Integer> staying =
        Ints.asList(universe.installed().packages()).stream()
            .filter(pkg -> planned.containsName(universe, universe.nameOf(pkg)))
            .toList();
    List<Integer> lost =
        staying.stream()
            .filter(pkg -> !other.containsName(universe, universe.nameOf(pkg)))
            .toList();
    if (!lost.isEmpty()) {
      return new KeptBack.Costs(lost, Hindrance.REMOVAL);
    }
    List<Integer> displaced =
        staying.stream().filter(pkg -> other.contains(pkg) && !planned.contains(pkg)).toList();
    return displaced.isEmpty()
        ? new KeptBack.Searched(with, Hindrance.CRITERIA)
        : new KeptBack.Costs(displaced, Hindrance.CRITERIA);
  }

  /** Of what the argument rests on, this takes what a person could most easily change. */
  private KeptBack.Obstacle obstacleIn(Refutation refutation) {
    List<KeptBack.Obstacle> obstacles = new ArrayList<>();
    for (Claim claim : refutation.argument().claims()) {
      if (claim.kind() == Fact.Kind.KEEP) {
        int kept = claim.first().subject();
        obstacles.add(
            isHeld(kept)
                ? new KeptBack.Held(kept)
                : new KeptBack.Costs(List.of(kept), Hindrance.REMOVAL));
      } else if (claim.kind() == Fact.Kind.DEPENDS && claim.isUnmatched()) {
        obstacles.add(unmatched(claim));
      }
    }
    return obstacles.stream()
        .min(Comparator.comparing(KeptBack.Obstacle::hindrance))
        .orElse(new KeptBack.Searched(null, Hindrance.DEPENDENCY));
  }
}
