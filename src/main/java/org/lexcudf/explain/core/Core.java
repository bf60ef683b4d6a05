package org.lexcudf.explain.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;

/**
 * Facts that cannot all hold.
 *
 * @param ranges pairs of facts that are the two ends of a range, of which at least one is among the
 *     facts
 * @param minimal whether it is known that, without any one of the facts, they can
 */
public record Core(List<Fact> facts, List<List<Fact>> ranges, boolean minimal) {
  public static final Core UNKNOWN = new Core(List.of(), List.of(), false);

  /** The facts, with each range as one whole statement. */
  public List<Statement> statements(Problem problem) {
    Map<Fact, List<Fact>> rangeOf = new HashMap<>();
    ranges.forEach(range -> range.forEach(end -> rangeOf.put(end, range)));
    return facts.stream()
        .map(fact -> rangeOf.getOrDefault(fact, List.of(fact)))
        .distinct()
        .map(ends -> Statement.of(ends, problem))
        .toList();
  }

  /** Some of the facts, and the other end of each that is part of a range. */
  Set<Fact> withOtherEnds(List<Fact> some) {
    Set<Fact> whole = new HashSet<>(some);
    ranges.stream().filter(ends -> !Collections.disjoint(whole, ends)).forEach(whole::addAll);
    return whole;
  }
}
