package org.lexcudf.slice;

import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Matches;
import org.lexcudf.model.request.Problem;

/**
 * Packages that are closed under {@code depends}, but for unexplored ones if the closure was cut
 * short. Taking any solution's other packages away leaves a solution that is no worse by any of the
 * criteria. Members are numbered from 0, in the order that the closure reached them.
 *
 * @param depends the resolved depends clauses of all members, in the order of the members
 * @param unexplored the members whose relations were not followed
 */
@SuppressWarnings("ArrayRecordComponent") // Slices are never compared.
public record Slice(
    Problem problem,
    IntList packages,
    int[] indexPlusOne,
    Matches depends,
    IntList dependsStarts,
    BitSet unexplored) {
  public static final int OUTSIDE = -1;

  public int size() {
    return packages.size();
  }

  public int packageAt(int index) {
    return packages.get(index);
  }

  public int indexOf(int pkg) {
    return indexPlusOne[pkg] - 1;
  }

  /** A member's first clause in {@link #depends}; its last is before the next member's first. */
  public int firstDepends(int index) {
    return dependsStarts.get(index);
  }

  /** The same members, without the resolved clauses, which take far more memory. */
  public Slice withoutDepends() {
    Matches none = new Matches(problem.universe().offers());
    return new Slice(problem, packages, indexPlusOne, none, new IntList(), unexplored);
  }
}
