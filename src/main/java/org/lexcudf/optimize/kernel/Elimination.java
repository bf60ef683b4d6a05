package org.lexcudf.optimize.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Lit;

/**
 * Removes blocked clauses (Järvisalo, Biere and Heule, 2010), and resolves away the variables that
 * nothing counts, where that adds no clauses (Eén and Biere, 2005). A package is thus merged into
 * those that need it.
 */
final class Elimination {
  /** A variable with more pairs of clauses to resolve is a hub, and stays. */
  private static final int MOST_PAIRS = 100;

  private static final int LONGEST_RESOLVENT = 16;

  /** A clause that subsumes a resolvent is sought among so many at most. */
  private static final int MOST_COMPARED = 30;

  private static final int SWEEPS = 3;

  private final ClauseSet clauses;

  /** The literals that no rule may make false. */
  private final BitSet wanted;

  private final Completion completion;

  /** By literal, whether it is in the clause at hand. */
  private final boolean[] marks;

  Elimination(ClauseSet clauses, BitSet wanted, Completion completion) {
    this.clauses = clauses;
    this.wanted = wanted;
    this.completion = completion;
    this.marks = new boolean[clauses.literalCount()];
  }

  void run(StopSignal stop) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int variable = clauses.takeChanged(0);
          variable >= 0;
          variable = clauses.takeChanged(variable + 1)) {
        int literal = Lit.of(variable);
        long pairs = (long) clauses.countWith(literal) * clauses.countWith(Lit.not(literal));
        if (pairs <= MOST_PAIRS) {
          stop.check();
          removeBlockedBy(literal);
          removeBlockedBy(Lit.not(literal));
          resolveAway(literal);
        }
      }
    }
  }

  /** A clause is blocked by a literal if making that true, to mend the clause, breaks no other. */
  private void removeBlockedBy(int literal) {
    if (wanted.get(Lit.not(literal))) {
      return;
    }
    int[] opposed = clauses.with(Lit.not(literal));
    for (int number : clauses.with(literal)) {
      mark(clauses.get(number), true);
      boolean isBlocked = true;
      for (int i = 0; i < opposed.length && isBlocked; i++) {
        isBlocked = resolvesTrivially(clauses.get(opposed[i]), Lit.not(literal));
      }
      mark(clauses.get(number), false);
      if (isBlocked) {
        completion.note(clauses.remove(number), literal);
      }
    }
  }

  /** Whether a clause, apart from the pivot, has the negation of a marked literal. */
  private boolean resolvesTrivially(int[] clause, int pivot) {
    for (int literal : clause) {
      if (literal != pivot && marks[Lit.not(literal)]) {
        return true;
      }
    }
    return false;
  }

  private void resolveAway(int pivot) {
    if (wanted.get(pivot) || wanted.get(Lit.not(pivot))) {
      return;
    }
    int[] positive = clauses.with(pivot);
    int[] negative = clauses.with(Lit.not(pivot));
    List<int[]> resolvents = new ArrayList<>();
    for (int first : positive) {
      for (int second : negative) {
        int[] resolvent = resolve(clauses.get(first), clauses.get(second), pivot);
        if (resolvent != null && !isSubsumed(resolvent)) {
          resolvents.add(resolvent);
          if (resolvent.length > LONGEST_RESOLVENT
              || resolvents.size() > positive.length + negative.length) {
            return;
          }
        }
      }
    }
    for (int number : positive) {
      completion.note(clauses.remove(number), pivot);
    }
    for (int number : negative) {
      completion.note(clauses.remove(number), Lit.not(pivot));
    }
    for (int[] resolvent : resolvents) {
      if (!isSubsumed(resolvent)) {
        clauses.add(resolvent);
      }
    }
  }

  /** Returns null if the resolvent always holds. The first clause has the pivot. */
  private int @Nullable [] resolve(int[] first, int[] second, int pivot) {
    mark(first, true);
    boolean isTrivial = resolvesTrivially(second, Lit.not(pivot));
    IntList resolvent = new IntList(first.length + second.length);
    for (int literal : first) {
      if (literal != pivot) {
        resolvent.add(literal);
      }
    }
    for (int literal : second) {
      if (literal != Lit.not(pivot) && !marks[literal]) {
        resolvent.add(literal);
      }
    }
    mark(first, false);
    return isTrivial ? null : resolvent.toArray();
  }

  /** Whether part of a clause is a clause already. It is sought under the rarest literal only. */
  private boolean isSubsumed(int[] clause) {
    int rarest = clause[0];
    for (int literal : clause) {
      rarest = clauses.countWith(literal) < clauses.countWith(rarest) ? literal : rarest;
    }
    if (clauses.countWith(rarest) > MOST_COMPARED) {
      return false;
    }
    mark(clause, true);
    boolean isSubsumed = false;
    for (int number : clauses.with(rarest)) {
      isSubsumed |= areMarked(clauses.get(number));
    }
    mark(clause, false);
    return isSubsumed;
  }

  private boolean areMarked(int[] literals) {
    for (int literal : literals) {
      if (!marks[literal]) {
        return false;
      }
    }
    return true;
  }

  private void mark(int[] literals, boolean value) {
    for (int literal : literals) {
      marks[literal] = value;
    }
  }
}
