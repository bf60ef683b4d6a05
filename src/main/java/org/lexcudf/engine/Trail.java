package org.lexcudf.engine;

import java.util.Arrays;
import org.lexcudf.base.IntList;

/**
 * The current assignment, in the order that it was made.
 *
 * <p>Level 0 holds what is true for good, level 1 all the assumptions and what follows from them,
 * and each higher level one decision. The arrays are read directly by the hot loops.
 */
final class Trail {
  static final byte TRUE = 1;
  static final byte FALSE = -1;
  static final byte UNSET = 0;

  static final int ROOT = 0;
  static final int ASSUMED = 1;

  /** By literal. */
  byte[] values = new byte[0];

  /** By variable, and meaningful only while it is assigned. */
  int[] levels = new int[0];

  int[] reasons = new int[0];
  int[] positions = new int[0];

  int[] literals = new int[0];
  int size;

  /** The literals before this position have been propagated. */
  int head;

  int level;
  private final IntList levelStarts = new IntList();

  void ensureVariables(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    positions = Arrays.copyOf(positions, capacity);
    literals = Arrays.copyOf(literals, capacity);
  }

  void assign(int literal, int reason) {
    int variable = literal >> 1;
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    levels[variable] = level;
    reasons[variable] = reason;
    positions[variable] = size;
    literals[size++] = literal;
  }

  void openLevel() {
    levelStarts.add(size);
    level++;
  }

  /** The size that the trail had at the end of a level. */
  int endOf(int someLevel) {
    return someLevel < level ? levelStarts.get(someLevel) : size;
  }

  /** Forgets the levels above one, whose literals the caller has unassigned. */
  void closeAbove(int keptLevel) {
    levelStarts.truncate(keptLevel);
    level = keptLevel;
  }
}
