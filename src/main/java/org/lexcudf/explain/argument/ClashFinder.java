package org.lexcudf.explain.argument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * Finds, for each step as it is placed, the earlier steps that stand against it. It gives up after
 * a fixed effort, which leaves a huge argument as true as before, but with fewer remarks.
 */
final class ClashFinder {
  private static final int EFFORT = 100_000;

  /** How an earlier step bears on a later one. */
  private enum Bearing {
    /** It holds wherever the later one does. */
    SURE,
    /** It holds in some of the cases above. */
    POSSIBLE,
    /** It belongs to another choice of the same requirement. */
    NONE
  }

  private final Problem problem;
  private final Universe universe;
  private final Map<Integer, Claim> singleVersions = new LinkedHashMap<>();
  private final Set<Integer> usedSingleVersions = new HashSet<>();
  private final VersionSet wanted;
  private final ListMultimap<Integer, Step> earlierByName = ArrayListMultimap.create();
  private final Set<Step> shared = new HashSet<>();
  private int effortLeft = EFFORT;

  ClashFinder(List<Claim> claims, Problem problem) {
    this.problem = problem;
    this.universe = problem.universe();
    claims.stream()
        .filter(claim -> claim.kind() == Fact.Kind.EXCLUSIVE)
        .forEach(claim -> singleVersions.put(claim.first().subject(), claim));
    this.wanted = VersionSet.union(universe, Claim.needs(claims));
  }

  /** Notes that a step is reached from a second branch too. */
  void share(Step step) {
    shared.add(step);
  }

  /** Sets a step against the earlier ones, and keeps it for the later ones. */
  void judge(Step step) {
    Claim claim = step.claim();
    if (claim.kind() == Fact.Kind.CONFLICTS) {
      judgeConflict(step);
    } else if (!claim.excludes() && claim.kind() != Fact.Kind.PREFER) {
      judgeNeed(step);
    }
    if (!step.isDeadEnd()) {
      mentioned(claim).names().forEach(name -> earlierByName.put(name, step));
    }
  }

  /**
   * Each claim that a name has one version at a time needs a step. If no clash has used it, it goes
   * to the first step on that name.
   */
  void finish(List<Step> steps) {
    for (Step step : steps) {
      step.claim().targets().names().forEach(name -> useSingleVersion(name, step));
    }
    singleVersions.keySet().forEach(name -> useSingleVersion(name, steps.get(0)));
  }

  private void useSingleVersion(int name, Step step) {
    Claim rule = singleVersions.get(name);
    if (rule != null && usedSingleVersions.add(name)) {
      step.singleVersions.add(rule);
    }
  }

  private VersionSet mentioned(Claim claim) {
    return claim.kind() == Fact.Kind.PREFER
        ? VersionSet.of(universe, Ints.asList(claim.first().preference(problem).packages(universe)))
        : claim.targets();
  }

  private Set<Step> earlierOnSameNames(Step step) {
    Set<Step> earlier = new LinkedHashSet<>();
    for (int name : step.claim().targets().names()) {
      effortLeft = Math.max(0, effortLeft - earlierByName.get(name).size());
      if (effortLeft > 0) {
        earlier.addAll(earlierByName.get(name));
      }
    }
    return earlier;
  }

  private void judgeConflict(Step step) {
    VersionSet excluded = step.claim().excluded();
    VersionSet hit = excluded.intersection(wanted);
    VersionSet beyondOwnSide =
        step.parent().map(parent -> hit.without(parent.claim().targets())).orElse(hit);
    step.left = beyondOwnSide.isEmpty() ? hit : beyondOwnSide;
    for (Step rival : earlierOnSameNames(step)) {
      Claim need = rival.claim();
      if (!need.excludes()
          && need.kind() != Fact.Kind.PREFER
          && excluded.containsAll(need.targets())
          && bearing(rival, step) == Bearing.SURE) {
        step.clashes.add(new Step.Clash(rival, need.targets()));
        step.left = need.targets();
        return;
      }
    }
  }

  private void judgeNeed(Step step) {
    List<Step> possible = new ArrayList<>();
    for (Step rival : earlierOnSameNames(step)) {
      Bearing bearing = bearing(rival, step);
      if (rival.claim().kind() == Fact.Kind.PREFER) {
        if (!step.path().contains(rival)) {
          step.references.add(rival);
        }
      } else if (bearing == Bearing.SURE && isFirm(rival.claim())) {
        addClash(step, rival);
      } else if (bearing != Bearing.NONE && !step.path().contains(rival)) {
        possible.add(rival);
      }
    }
    for (Step.Clash clash : step.clashes) {
      if (!clash.rival().claim().excludes()) {
        clash.ruledOut().names().forEach(name -> useSingleVersion(name, step));
      }
    }
    if (!step.isDeadEnd()) {
      addPartialClashes(step, possible);
    }
  }

  /** Whether a claim rules packages out whichever way it is met. */
  private static boolean isFirm(Claim claim) {
    return claim.excludes()
        || claim.kind() == Fact.Kind.UPGRADE
        || claim.targets().names().size() == 1;
  }

  /** If one rival rules out all the targets by itself, the others are not worth naming. */
  private void addClash(Step step, Step rival) {
    VersionSet targets = step.claim().targets();
    VersionSet ruledOut = targets.intersection(ruledOutBy(rival.claim()));
    boolean isEnough = ruledOut.equals(targets);
    if (isEnough && step.clashes.stream().noneMatch(clash -> clash.ruledOut().equals(targets))) {
      step.clashes.clear();
    } else if (!ruledOut.intersects(step.left)) {
      return;
    }
    step.clashes.add(new Step.Clash(rival, ruledOut));
    step.left = step.left.without(ruledOut);
  }

  private VersionSet ruledOutBy(Claim firm) {
    if (firm.excludes()) {
      return firm.excluded();
    } else if (firm.kind() == Fact.Kind.UPGRADE) {
      return firm.ruledOutByUpgrade(problem);
    }
    // Where a name has one version at a time, to need some of its versions rules out the others.
    Set<Integer> names = Sets.intersection(firm.targets().names(), singleVersions.keySet());
    return VersionSet.union(
            universe, Iterables.transform(names, name -> VersionSet.ofName(universe, name)))
        .without(firm.targets());
  }

  /** The other side is what a rival asks for, or one of the versions that the branch is about. */
  private void addPartialClashes(Step step, List<Step> rivals) {
    ListMultimap<VersionSet, VersionSet> othersByOwn =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    List<VersionSet> chosen =
        new ArrayList<>(Lists.transform(step.path(), above -> above.claim().subjects()));
    for (Step rival : rivals) {
      Claim claim = rival.claim();
      if (claim.kind() == Fact.Kind.CONFLICTS && claim.conditions().isEmpty()) {
        othersByOwn.put(step.left.intersection(claim.excluded()), claim.subjects());
      } else if (!claim.excludes()) {
        chosen.add(rival.left());
      }
    }
    for (int name : Sets.intersection(step.left.names(), singleVersions.keySet())) {
      VersionSet all = VersionSet.ofName(universe, name);
      VersionSet own = step.left.intersection(all);
      for (VersionSet others : chosen) {
        if (others.intersects(all) && !others.intersects(own)) {
          othersByOwn.put(own, others.intersection(all));
          useSingleVersion(name, step);
        }
      }
    }
    for (VersionSet own : Iterables.filter(othersByOwn.keySet(), each -> !each.isEmpty())) {
      VersionSet others = VersionSet.union(universe, othersByOwn.get(own));
      step.partialClashes.add(new Step.PartialClash(own, others));
    }
  }

  private Bearing bearing(Step earlier, Step later) {
    List<Step> from = earlier.path();
    List<Step> to = later.path();
    int fork = 0;
    while (fork < from.size() && from.get(fork) == to.get(fork)) {
      fork++;
    }
    if (fork == from.size()) {
      return Bearing.SURE;
    }
    List<Step> branch = from.subList(fork, from.size());
    VersionSet theirs = branch.get(0).claim().subjects();
    VersionSet ours = to.get(fork).claim().subjects();
    if (fork > 0 && !theirs.intersects(ours)) {
      return Collections.disjoint(shared, branch) ? Bearing.NONE : Bearing.POSSIBLE;
    }
    boolean startsSurely =
        fork == 0 ? branch.get(0).claim().kind().isWish() : theirs.containsAll(ours);
    return startsSurely && branch.stream().skip(1).allMatch(ClashFinder::coversItsParent)
        ? Bearing.SURE
        : Bearing.POSSIBLE;
  }

  private static boolean coversItsParent(Step step) {
    return step.claim().subjects().containsAll(step.parent().orElseThrow().left());
  }
}
