package org.lexcudf.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.model.parts.Offers;

/**
 * Finds the members of a set of packages among a clause's candidates, in a time that does not grow
 * with the number of other candidates.
 */
public final class MemberIndex {
  private final Offers offers;

  /** The positions of the members' offers, in ascending order. */
  private final int[] positions;

  private MemberIndex(Offers offers, int[] positions) {
    this.offers = offers;
    this.positions = positions;
  }

  public static MemberIndex of(Offers offers, BitSet members) {
    return new MemberIndex(offers, offers.positionsOf(members).stream().toArray());
  }

  /** The index of some of the members. Making it takes no look at the other packages. */
  public MemberIndex where(IntPredicate isMember) {
    IntList chosen = IntList.of(positions).where(at -> isMember.test(offers.packageAt(at)));
    return new MemberIndex(offers, chosen.toArray());
  }

  /** Whether a member is among a clause's candidates. */
  public boolean meets(Matches matches, int clause) {
    for (int range = matches.firstRange(clause); range < matches.endRange(clause); range++) {
      if (firstWithin(matches.from(range), matches.to(range)) != Universe.NO_PACKAGE) {
        return true;
      }
    }
    return false;
  }

  /** The first member among the candidates, or {@link Universe#NO_PACKAGE}. */
  public int first(Candidates candidates) {
    for (int range = 0; range < candidates.rangeCount(); range++) {
      int member = firstWithin(candidates.from(range), candidates.to(range));
      if (member != Universe.NO_PACKAGE) {
        return member;
      }
    }
    return Universe.NO_PACKAGE;
  }

  /** The first members among the candidates, up to a number of them. */
  public Set<Integer> some(Candidates candidates, int most) {
    Set<Integer> found = new LinkedHashSet<>();
    for (int range = 0; range < candidates.rangeCount(); range++) {
      int end = countBefore(candidates.to(range));
      for (int at = countBefore(candidates.from(range)); at < end && found.size() < most; at++) {
        found.add(offers.packageAt(positions[at]));
      }
    }
    return found;
  }

  private int firstWithin(int from, int to) {
    int at = countBefore(from);
    return at < positions.length && positions[at] < to
        ? offers.packageAt(positions[at])
        : Universe.NO_PACKAGE;
  }

  private int countBefore(int position) {
    int found = Arrays.binarySearch(positions, position);
    return found < 0 ? ~found : found;
  }
}
