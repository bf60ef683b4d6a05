package org.lexcudf.explain.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.explain.core.Core;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;

/**
 * Finds a core without a search, for a source that conflicts with a package which it cannot do
 * without: one that a chain of dependencies leads to, each with a single match.
 */
final class ForcedConflicts {
  private final Problem problem;
  private final Universe universe;

  /** The fact by which each package was first reached. */
  private final Map<Integer, Fact> reachedBy = new HashMap<>();

  private final Deque<Integer> unexplored = new ArrayDeque<>();

  ForcedConflicts(Problem problem) {
    this.problem = problem;
    this.universe = problem.universe();
  }

  /** The core with the shortest such chain. The problem's last demand is for the source. */
  Optional<Core> find(int source) {
    Map<Integer, Fact> excluded = new HashMap<>();
    Matches matches = universe.matches(source, Property.CONFLICTS);
    for (int clause = 0; clause < matches.clauseCount(); clause++) {
      for (int pkg : matches.packages(clause)) {
        if (universe.nameOf(pkg) != universe.nameOf(source) && matches.alwaysBinds(clause)) {
          excluded.putIfAbsent(pkg, new Fact(Fact.Kind.CONFLICTS, source, clause));
        }
      }
    }
    List<Demand> demands = problem.demands();
    for (int index = demands.size() - 1; index >= 0 && !excluded.isEmpty(); index--) {
      if (demands.get(index).present() && demands.get(index).packages().size() == 1) {
        reach(demands.get(index).packages().get(0), new Fact(Fact.Kind.DEMAND, 0, index));
      }
    }
    while (!unexplored.isEmpty()) {
      int pkg = unexplored.removeFirst();
      if (excluded.containsKey(pkg)) {
        return Optional.of(core(source, pkg, excluded.get(pkg)));
      }
      matches.load(universe, pkg, Property.DEPENDS);
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        int[] options = matches.packages(clause);
        if (options.length == 1 && matches.alwaysBinds(clause)) {
          reach(options[0], new Fact(Fact.Kind.DEPENDS, pkg, clause));
        }
      }
    }
    return Optional.empty();
  }

  private void reach(int pkg, Fact by) {
    if (reachedBy.putIfAbsent(pkg, by) == null) {
      unexplored.addLast(pkg);
    }
  }

  private Core core(int source, int hit, Fact conflict) {
    Set<Fact> facts = new LinkedHashSet<>(List.of(requireNonNull(reachedBy.get(source))));
    Deque<Fact> chain = new ArrayDeque<>(List.of(requireNonNull(reachedBy.get(hit))));
    while (chain.getFirst().kind() == Fact.Kind.DEPENDS) {
      chain.addFirst(requireNonNull(reachedBy.get(chain.getFirst().subject())));
    }
    facts.addAll(chain);
    facts.add(conflict);
    return new Core(List.copyOf(facts), List.of(), true);
  }
}
