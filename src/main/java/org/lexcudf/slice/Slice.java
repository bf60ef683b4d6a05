package org.lexcudf.slice;

import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Matches;
import org.lexcudf.model.request.Problem;

/**
 * Packages that are closed under {@code depends}, but for unexplored ones if the closure was cut
 * short. Taking any solution's other packages away leaves a solution that is no worse by any of the
 * criteria. Members are numbered from 0, in the order that the closure reached them.
 */
public final class Slice {
  public static final int OUTSIDE = -1;

  private final Problem problem;
  private final IntList packages;
  private final int[] indexPlusOne;
  private final Matches depends;
  private final IntList dependsStarts;
  private final BitSet unexplored;

  Slice(
      Problem problem,
      IntList packages,
      int[] indexPlusOne,
      Matches depends,
      IntList dependsStarts,
      BitSet unexplored) {
    this.unexplored = unexplored;
    this.problem = problem;
    this.packages = packages;
    this.indexPlusOne = indexPlusOne;
    this.depends = depends;
    this.dependsStarts = dependsStarts;
  }

  public Problem problem() {
    return problem;
  }

  public int size() {
    return packages.size();
  }

  public int packageAt(int index) {
    return packages.get(index);
  }

  public int indexOf(int pkg) {
    return indexPlusOne[pkg] - 1;
  }

  /** The first member from an index on whose relations were not followed, or -1. */
  public int nextUnexplored(int index) {
    return unexplored.nextSetBit(index);
  }

  public boolean isUnexplored(int index) {
    return unexplored.get(index);
  }

  /** The resolved depends clauses of all members, in the order of the members. */
  public Matches depends() {
    return depends;
  }

  /** A member's first clause in {@link #depends}; its last is before the next member's first. */
  public int firstDepends(int index) {
    return dependsStarts.get(index);
  }

  /** The same members, without the resolved clauses, which take far more memory. */
  public Slice withoutDepends() {
    return new Slice(
        problem,
        packages,
        indexPlusOne,
        new Matches(problem.universe().offers()),
        new IntList(),
        unexplored);
  }
}
