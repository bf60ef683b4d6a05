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
 * @param top the package that the chain starts from, which is the one asked about if none needs it
 * @param chain clauses that lead down from there, each met by the owner of the next
 * @param wish the request or keep that the top meets, if there is one
 * @param manual whether a person asked for the top
 */
public record Support(int pkg, int top, List<Clause> chain, @Nullable Fact wish, boolean manual) {
  private record Link(Clause clause, int match) {}

  /**
   * The nearest chain from a package that is wanted for itself, by dependencies alone if there is
   * one. Failing that it is the package itself if that is wanted, or else any chain to it. A clause
   * that another installed version of its name meets too is no need for this one.
   */
  static Support of(int pkg, Problem problem, Installation solution, IntPredicate isManual) {
    Map<Integer, Fact> wishes = wishes(problem, solution);
    IntPredicate isWanted = other -> wishes.containsKey(other) || isManual.test(other);
    Universe universe = problem.universe();
    Predicate<Clause> needsThisVersion = needingOnly(pkg, universe, solution);
    Support strong =
        climb(
            pkg,
            new ClausesByMember(universe, solution, List.of(Property.DEPENDS)),
            needsThisVersion,
            isWanted);
    if (strong.startsFrom(isWanted)) {
      return strong.withMotive(wishes, isManual);
    }
    Support weak =
        climb(
            pkg,
            new ClausesByMember(
                universe,
                solution,
                Joined.lists(
                    List.of(Property.DEPENDS),
                    universe.schema().relations(DeclaredRelation.Effect.WISHES))),
            needsThisVersion,
            isWanted);
    if (weak.startsFrom(isWanted)) {
      return weak.withMotive(wishes, isManual);
    } else if (isWanted.test(pkg)) {
      return new Support(pkg, pkg, List.of(), null, false).withMotive(wishes, isManual);
    }
    return strong.chain.isEmpty() ? weak : strong;
  }

  private static Predicate<Clause> needingOnly(int pkg, Universe universe, Installation solution) {
    List<Integer> twins = new ArrayList<>(solution.versionsOf(universe, universe.nameOf(pkg)));
    twins.remove(Integer.valueOf(pkg));
    VersionSet others = VersionSet.of(universe, twins);
    return clause ->
        others.isEmpty()
            || !VersionSet.of(universe, clause.candidates(universe)).intersects(others);
  }

  private boolean startsFrom(IntPredicate isWanted) {
    return !chain.isEmpty() && isWanted.test(top);
  }

  private Support withMotive(Map<Integer, Fact> wishes, IntPredicate isManual) {
    return new Support(pkg, top, chain, wishes.get(top), isManual.test(top));
  }

  /** Goes up breadth first, to a wanted package or else to the first needer. */
  private static Support climb(
      int pkg, ClausesByMember needers, Predicate<Clause> isFirstLink, IntPredicate isWanted) {
    Map<Integer, Link> down = new LinkedHashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(pkg));
    while (!queue.isEmpty()) {
      int next = queue.removeFirst();
      for (Clause clause : needers.takeAll(next)) {
        boolean isLink = clause.pkg() != pkg && (next != pkg || isFirstLink.test(clause));
        if (isLink && down.putIfAbsent(clause.pkg(), new Link(clause, next)) == null) {
          if (isWanted.test(clause.pkg())) {
            return descend(pkg, clause.pkg(), down);
          }
          queue.addLast(clause.pkg());
        }
      }
    }
    return descend(pkg, down.isEmpty() ? pkg : down.keySet().iterator().next(), down);
  }

  private static Support descend(int pkg, int top, Map<Integer, Link> down) {
    List<Clause> chain = new ArrayList<>();
    for (Link link = down.get(top); link != null; link = down.get(link.match())) {
      chain.add(link.clause());
    }
    return new Support(pkg, top, chain, null, false);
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
