package org.lexcudf.explain.core;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * Pairs a lower bound with an upper bound that the same package, or the request, puts on the same
 * name. The two are a range only if one package has to meet both.
 */
record Ranges(Problem problem, IntPredicate hasOneVersionAtATime) {

  /** Whether the fact is of a kind that a range can start or end with. */
  static boolean mayBeAnEnd(Fact fact, Problem problem) {
    boolean needs =
        fact.kind() == Fact.Kind.DEPENDS
            || (fact.kind() == Fact.Kind.INSTALL && !fact.isHypothetical(problem));
    if (!needs) {
      return false;
    }
    Relation relation = fact.origin(problem).relation();
    return relation.isLowerBound() || relation.isUpperBound();
  }

  /** Puts each fact in a list: with the other end if it is part of a range, and otherwise alone. */
  List<List<Fact>> group(List<Fact> facts) {
    List<List<Fact>> groups = new ArrayList<>();
    for (List<Fact> alike : Groups.of(facts, this::ownerAndNames)) {
      List<Fact> ends = alike.size() == 2 ? lowerFirst(alike) : List.of();
      if (!ends.isEmpty() && isRange(ends.get(0), ends.get(1))) {
        groups.add(ends);
      } else {
        alike.forEach(fact -> groups.add(List.of(fact)));
      }
    }
    return groups;
  }

  private Object ownerAndNames(Fact fact) {
    return mayBeAnEnd(fact, problem)
        ? List.of(fact.kind(), fact.subject(), fact.origin(problem).names())
        : fact;
  }

  private List<Fact> lowerFirst(List<Fact> pair) {
    return pair.get(0).origin(problem).relation().isLowerBound() ? pair : Lists.reverse(pair);
  }

  private boolean isRange(Fact lower, Fact upper) {
    if (!lower.origin(problem).relation().isLowerBound()
        || !upper.origin(problem).relation().isUpperBound()) {
      return false;
    }
    Universe universe = problem.universe();
    List<VersionSet> ends = List.of(VersionSet.of(lower, problem), VersionSet.of(upper, problem));
    VersionSet either = VersionSet.union(universe, ends);
    if (either.names().size() != 1) {
      return false;
    }
    // A version that fails both bounds shows that they are the wrong way round, which is a clash.
    int name = either.names().iterator().next();
    return either.size() == universe.versionCount(name)
        && (either.size() == 1 || hasOneVersionAtATime.test(name));
  }
}
