package org.lexcudf.explain;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Offers;
import org.lexcudf.model.Universe;

/**
 * Finds the members of a set of packages among a clause's candidates, in a time that does not grow
 * with the number of other candidates.
 */
final class MemberIndex {
  /** For each position of the offers, how many offers of members lie before it. */
  private final int[] before;

  private final IntList members = new IntList();

  MemberIndex(Offers offers, IntPredicate isMember) {
    before = new int[offers.size() + 1];
    for (int position = 0; position < offers.size(); position++) {
      if (isMember.test(offers.packageAt(position))) {
        members.add(offers.packageAt(position));
      }
      before[position + 1] = members.size();
    }
  }

  /** The first member among the candidates, or {@link Universe#NO_PACKAGE}. */
  int first(Candidates candidates) {
    Set<Integer> found = some(candidates, 1);
    return found.isEmpty() ? Universe.NO_PACKAGE : found.iterator().next();
  }

  /** The first members among the candidates, up to a number of them. */
  Set<Integer> some(Candidates candidates, int most) {
    Set<Integer> found = new LinkedHashSet<>();
    for (int range = 0; range < candidates.rangeCount(); range++) {
      for (int at = before[candidates.from(range)];
          at < before[candidates.to(range)] && found.size() < most;
          at++) {
        found.add(members.get(at));
      }
    }
    return found;
  }
}
