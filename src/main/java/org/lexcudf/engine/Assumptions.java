package org.lexcudf.engine;

import java.util.stream.IntStream;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.Lit;

/**
 * The stack of assumptions.
 *
 * <p>Invariant: each assumption is true, and its mark is the size that the trail had before it was
 * pushed.
 */
final class Assumptions {
  private final IntList literals = new IntList();
  private final IntList marks = new IntList();

  int size() {
    return literals.size();
  }

  void push(int literal, int mark) {
    literals.add(literal);
    marks.add(mark);
  }

  int mark(int index) {
    return marks.get(index);
  }

  void truncate(int kept) {
    literals.truncate(kept);
    marks.truncate(kept);
  }

  /** The length of the longest prefix that the stack and the given literals have in common. */
  int commonPrefix(int[] wanted) {
    int same = 0;
    while (same < Math.min(wanted.length, size()) && wanted[same] == literals.get(same)) {
      same++;
    }
    return same;
  }

  /** How many were pushed before the trail reached a position. */
  int countBefore(int position) {
    int kept = size();
    while (kept > 0 && marks.get(kept - 1) >= position) {
      kept--;
    }
    return kept;
  }

  boolean holdsInvariant(Trail trail) {
    return IntStream.range(0, size())
        .allMatch(
            i ->
                trail.value(literals.get(i)) == Trail.TRUE
                    && trail.positionOf(Lit.variable(literals.get(i))) <= marks.get(i));
  }
}
