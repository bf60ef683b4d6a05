package org.lexcudf.ecosystem.debian;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The plan that an apt user would expect if nothing were in the way: the request, then what it
 * cannot do without, then the first alternative of whatever is still unmet. The criteria reward
 * staying close to it.
 */
final class ExpectedPlan {
  private record Choice(Deb owner, List<Atom> clause) {}

  private final Catalog catalog;
  private final Policy policy;
  private final Set<Deb> expected = new HashSet<>();
  private final Deque<Deb> unexplored = new ArrayDeque<>();
  private final Deque<Choice> choices = new ArrayDeque<>();
  private final Map<Deb, List<List<Deb>>> firstChoices = new HashMap<>();
  private final Set<Deb> displaced = new HashSet<>();

  ExpectedPlan(Catalog catalog, Policy policy, boolean upgradeAll) {
    this.catalog = catalog;
    this.policy = policy;
    List<Deb> staying =
        catalog.debs.stream().filter(deb -> deb.installed && !policy.isRemoved(deb)).toList();
    expected.addAll(staying);
    policy.wanted.forEach(this::expect);
    if (upgradeAll) {
      staying.stream()
          .filter(deb -> policy.protection(deb) != Key.HOLD)
          .flatMap(deb -> deb.siblings.stream())
          .filter(deb -> deb.candidate)
          .forEach(this::expect);
    }
    while (!unexplored.isEmpty() || !choices.isEmpty()) {
      if (unexplored.isEmpty()) {
        choose(choices.removeFirst());
      } else {
        explore(unexplored.removeFirst());
      }
    }
  }

  /** For each open choice of the package, the packages that are its first alternative. */
  List<List<Deb>> firstChoices(Deb deb) {
    return firstChoices.getOrDefault(deb, List.of());
  }

  /** Whether an expected package declares a conflict with this one. */
  boolean isDisplaced(Deb deb) {
    return displaced.contains(deb);
  }

  private void expect(Deb deb) {
    if (expected.add(deb)) {
      unexplored.addLast(deb);
    }
  }

  private void explore(Deb deb) {
    List<List<Atom>> clauses = deb.stanza.relations(Key.PRE_DEPENDS, Key.DEPENDS);
    clauses.addAll(policy.followedRecommends(deb));
    for (List<Atom> clause : clauses) {
      List<Deb> options = catalog.satisfying(deb, clause);
      if (options.size() == 1) {
        expect(options.get(0));
      } else if (Collections.disjoint(expected, options)) {
        choices.addLast(new Choice(deb, clause));
      }
    }
    deb.stanza
        .relations(Key.CONFLICTS, Key.BREAKS)
        .forEach(clause -> displaced.addAll(catalog.excluded(deb, clause.get(0))));
  }

  private void choose(Choice choice) {
    if (!Collections.disjoint(expected, catalog.satisfying(choice.owner(), choice.clause()))) {
      return;
    }
    for (Atom atom : choice.clause()) {
      List<Deb> options = catalog.satisfying(choice.owner(), atom);
      options.removeIf(option -> policy.isRemoved(option) || policy.obstacle(option) != null);
      if (!options.isEmpty()) {
        // Among the providers of a virtual package there is no first, so the other criteria decide.
        boolean isReal = options.get(0).name.equals(atom.name());
        List<Deb> first =
            isReal ? options.stream().filter(options.get(0).siblings::contains).toList() : options;
        firstChoices.computeIfAbsent(choice.owner(), owner -> new ArrayList<>()).add(first);
        if (isReal || options.size() == 1) {
          expect(first.stream().filter(deb -> deb.candidate).findFirst().orElse(first.get(0)));
        }
        return;
      }
    }
  }
}
