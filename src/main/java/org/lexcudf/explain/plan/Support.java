package org.lexcudf.explain.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;

/**
 * Who needs a package of a solution.
 *
 * @param chain clauses that lead down to it from the {@link #top}, each met by the owner of the
 *     next
 * @param wish the request or keep that the top meets, if there is one
 * @param manual whether a person asked for the top
 */
public record Support(int pkg, List<Clause> chain, @Nullable Fact wish, boolean manual) {
  private record Link(Clause clause, int match) {}

  /**
   * Finds the shortest chain from a package that is wanted for its own sake, by dependencies alone
   * if possible. Without such a chain, a wanted package needs none, and any other gets whichever
   * chain there is. A clause does not count if another installed version of the name meets it too.
   */
  static Support of(int pkg, Problem problem, Installation solution, IntPredicate isManual) {
    Map<Integer, Fact> wishes = wishes(problem, solution);
    IntPredicate isWanted = other -> wishes.containsKey(other) || isManual.test(other);
    Universe universe = problem.universe();
    Predicate<Clause> needsThisVersion = needingOnly(pkg, universe, solution);
    List<Property> strong = List.of(Property.DEPENDS);
    List<Property> weak = universe.schema().relations(DeclaredRelation.Effect.WISHES);
    List<Clause> anyChain = List.of();
    for (List<Property> relations : List.of(strong, Joined.lists(strong, weak))) {
      ClausesByMember clauses = new ClausesByMember(universe, solution, relations);
      List<Clause> chain = climb(pkg, clauses, needsThisVersion, isWanted);
      if (!chain.isEmpty() && isWanted.test(chain.get(0).pkg())) {
        int top = chain.get(0).pkg();
        return new Support(pkg, chain, wishes.get(top), isManual.test(top));
      }
      anyChain = anyChain.isEmpty() ? chain : anyChain;
    }
    return new Support(
        pkg, isWanted.test(pkg) ? List.of() : anyChain, wishes.get(pkg), isManual.test(pkg));
  }

  /** The package that the chain starts from, which is the one asked about if none needs it. */
  public int top() {
    return chain.isEmpty() ? pkg : chain.get(0).pkg();
  }

  /** Whether the top is there for its own sake. */
  public boolean isWanted() {
    return wish != null || manual;
  }

  private static Predicate<Clause> needingOnly(int pkg, Universe universe, Installation solution) {
    List<Integer> twins = new ArrayList<>(solution.versionsOf(universe, universe.nameOf(pkg)));
    twins.remove(Integer.valueOf(pkg));
    VersionSet others = VersionSet.of(universe, twins);
    return clause ->
        others.isEmpty()
            || !VersionSet.of(universe, clause.candidates(universe)).intersects(others);
  }

  /** Goes up breadth first, to a wanted package or else to the first that needs this one. */
  private static List<Clause> climb(
      int pkg, ClausesByMember clauses, Predicate<Clause> isFirstLink, IntPredicate isWanted) {
    Map<Integer, Link> down = new LinkedHashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(pkg));
    while (!queue.isEmpty()) {
      int next = queue.removeFirst();
      for (Clause clause : clauses.takeAll(next)) {
        boolean isLink = clause.pkg() != pkg && (next != pkg || isFirstLink.test(clause));
        if (isLink && down.putIfAbsent(clause.pkg(), new Link(clause, next)) == null) {
          if (isWanted.test(clause.pkg())) {
            return descend(clause.pkg(), down);
          }
          queue.addLast(clause.pkg());
        }
      }
    }
    return descend(down.isEmpty() ? pkg : down.keySet().iterator().next(), down);
  }

  private static List<Clause> descend(int top, Map<Integer, Link> down) {
    List<Clause> chain = new ArrayList<>();
    for (Link link = down.get(top); link != null; link = down.get(link.match())) {
      chain.add(link.clause());
    }
    return chain;
  }

  private static Map<Integer, Fact> wishes(Problem problem, Installation solution) {
    List<Fact> facts = Fact.of(problem.request());
    facts.removeIf(fact -> fact.kind() == Fact.Kind.REMOVE);
    Arrays.stream(problem.universe().installed().packages())
        .filter(pkg -> problem.universe().keep(pkg).extent() != Keep.Extent.NONE)
        .forEach(pkg -> facts.add(new Fact(Fact.Kind.KEEP, pkg, 0)));
    Map<Integer, Fact> wishes = new HashMap<>();
    for (Fact fact : facts) {
      Arrays.stream(fact.candidates(problem).packages())
          .filter(solution::contains)
          .forEach(pkg -> wishes.putIfAbsent(pkg, fact));
    }
    for (int index = 0; index < problem.preferences().size(); index++) {
      Preference preference = problem.preferences().get(index);
      for (int pkg : preference.packages(problem.universe())) {
        if (solution.contains(pkg) && preference.hangsOn(pkg, solution)) {
          wishes.putIfAbsent(pkg, new Fact(Fact.Kind.PREFER, 0, index));
        }
      }
    }
    return wishes;
  }
}
