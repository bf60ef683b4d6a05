package org.lexcudf.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;

/**
 * Arranges a core as trees, one for each wish. Below each requirement stands whatever concerns its
 * candidates: their own dependencies, and what excludes them. Each claim stands once, as near to a
 * root as it can.
 */
final class Argument {
  /** Deeper steps are listed flat, so that walking a tree cannot overflow a stack. */
  private static final int MAX_DEPTH = 64;

  /** A requirement whose consequences go into a list of steps. */
  private record Open(Step step, List<Step> holder, int depth) {}

  private record Citation(Step from, Claim cited) {}

  private final Problem problem;
  private final Universe universe;
  private final ClaimIndex bearingOn;
  private final ClaimIndex requiring;
  private final VersionSet wanted;
  private final Map<Integer, Claim> exclusive = new HashMap<>();
  private final IdentityHashMap<Claim, Step> steps = new IdentityHashMap<>();

  /** For a requirement, the step where it was named as the other side of a clash of versions. */
  private final IdentityHashMap<Claim, Step> clashes = new IdentityHashMap<>();

  private final List<Citation> citations = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();

  private Argument(List<Claim> claims, Problem problem) {
    this.problem = problem;
    this.universe = problem.universe();
    this.bearingOn = new ClaimIndex(universe);
    this.requiring = new ClaimIndex(universe);
    this.wanted =
        VersionSet.union(
            universe,
            claims.stream().filter(claim -> !claim.excludes()).map(Claim::targets).toList());
    claims.forEach(this::index);
  }

  static List<Step> of(List<Claim> claims, Problem problem) {
    return new Argument(claims, problem).arrange(claims);
  }

  private void index(Claim claim) {
    if (claim.kind() == Fact.Kind.EXCLUSIVE) {
      exclusive.put(claim.first().subject(), claim);
      return;
    }
    if (claim.kind().isRelation()) {
      bearingOn.add(claim, claim.subjects());
    }
    if (claim.condition() != Universe.NO_PACKAGE) {
      bearingOn.add(claim, VersionSet.of(universe, List.of(claim.condition())));
    }
    (claim.excludes() ? bearingOn : requiring).add(claim, claim.targets());
    if (claim.kind() == Fact.Kind.UPGRADE && !claim.targets().isEmpty()) {
      int name = claim.first().candidates(problem).firstName();
      bearingOn.add(claim, VersionSet.of(universe, Candidates.offering(universe.offers(), name)));
    } else if (claim.kind() == Fact.Kind.PREFER && !claim.excludes()) {
      bearingOn.add(
          claim,
          VersionSet.of(universe, claim.first().preference(problem).candidates(universe, false)));
    }
  }

  private List<Step> arrange(List<Claim> claims) {
    List<Step> roots = new ArrayList<>();
    for (Claim claim : claims) {
      if (claim.kind().isWish() && !claim.excludes()) {
        place(Step.needing(claim, problem), roots, 0);
      }
    }
    while (!open.isEmpty()) {
      expand(open.removeFirst());
    }
    for (Claim claim : claims) {
      if (!steps.containsKey(claim)) {
        roots.add(
            claim.excludes() ? new Step(claim, new Step.Stated()) : Step.needing(claim, problem));
      }
    }
    for (Citation citation : citations) {
      Step cited = steps.get(citation.cited());
      if (cited != null && cited != citation.from()) {
        citation.from().references.add(cited);
      }
    }
    return roots;
  }

  private void place(Step step, List<Step> siblings, int depth) {
    siblings.add(step);
    steps.put(step.claim(), step);
    if (!step.claim().excludes()) {
      open.addLast(new Open(step, depth < MAX_DEPTH ? step.children : siblings, depth));
    }
  }

  private void expand(Open at) {
    Claim requirement = at.step().claim();
    for (Claim next : bearingOn.under(requirement.targets())) {
      // A conflict stands under the package that declares it; the other side refers to it.
      boolean belongsHere =
          next.kind() != Fact.Kind.CONFLICTS || next.subjects().intersects(requirement.targets());
      if (belongsHere && !steps.containsKey(next)) {
        place(
            next.excludes()
                ? new Step(next, objection(next, requirement))
                : Step.needing(next, problem),
            at.holder(),
            at.depth() + 1);
      } else {
        citations.add(new Citation(at.step(), next));
      }
    }
    Step clash = clashes.get(requirement);
    if (clash != null) {
      at.step().references.add(clash);
      return;
    }
    for (int name : requirement.targets().names()) {
      Claim rule = exclusive.get(name);
      if (rule != null) {
        addVersionClash(at, rule);
      }
    }
  }

  private void addVersionClash(Open at, Claim rule) {
    Claim requirement = at.step().claim();
    VersionSet own = requirement.targets().intersection(rule.targets());
    List<Claim> others =
        requiring.under(rule.targets()).stream()
            .filter(
                other -> !other.targets().containsAll(own) && !areAlternatives(other, requirement))
            .toList();
    Optional<Claim> opposed =
        others.stream().filter(other -> !other.targets().intersects(own)).findFirst();
    if (opposed.isEmpty() && (others.isEmpty() || !at.step().children.isEmpty())) {
      return;
    }
    Claim rival = opposed.orElseGet(() -> others.get(0));
    Step step = new Step(rule, new Step.VersionClash(own, rival, opposed.isPresent()));
    at.holder().add(step);
    steps.putIfAbsent(rule, step);
    clashes.putIfAbsent(rival, step);
  }

  /**
   * Whether two requirements belong to different versions of one name, so that they never have to
   * hold together.
   */
  private boolean areAlternatives(Claim a, Claim b) {
    return a.kind() == Fact.Kind.DEPENDS
        && b.kind() == Fact.Kind.DEPENDS
        && universe.nameOf(a.first().subject()) == universe.nameOf(b.first().subject())
        && !a.subjects().intersects(b.subjects());
  }

  /** Finds the other side of a conflict, and what wants it. */
  private Step.Point objection(Claim claim, Claim parent) {
    if (claim.kind() != Fact.Kind.CONFLICTS) {
      return new Step.Objection();
    }
    VersionSet targets = claim.targets().intersection(wanted);
    targets = claim.subjects().size() == 1 ? targets.without(claim.subjects()) : targets;
    Set<Integer> ownSide = parent.targets().names();
    VersionSet opposite =
        VersionSet.of(
            universe,
            targets.packages().stream()
                .filter(pkg -> !ownSide.contains(universe.nameOf(pkg)))
                .toList());
    VersionSet hit = opposite.isEmpty() ? targets : opposite;
    return new Step.Conflict(
        hit,
        requiring.under(hit).stream()
            .filter(other -> !other.facts().equals(parent.facts()))
            .findFirst()
            .orElse(null));
  }
}
