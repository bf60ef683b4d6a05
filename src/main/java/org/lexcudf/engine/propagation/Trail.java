package org.lexcudf.engine.propagation;

import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;

/**
 * The current assignment, in the order that it was made. Level 0 holds what is true for good, level
 * 1 all the assumptions and what follows from them, and each higher level one decision.
 *
 * <p>Invariant: the true literals are exactly those on the trail, each knows its position, and its
 * level is that of the position, or 0 if it is known to hold for good.
 */
public final class Trail {
  public static final byte TRUE = 1;
  public static final byte FALSE = -1;
  public static final byte UNSET = 0;
  public static final int ROOT = 0;
  public static final int ASSUMED = 1;

  private static final int LEVEL = 0;
  private static final int REASON = 1;
  private static final int POSITION = 2;
  private static final int ROW = 3;

  /** The value of each literal. */
  private byte[] values = new byte[0];

  /** A row for each variable, in one cache line, and meaningful only while it is assigned. */
  private int[] rows = new int[0];

  private int[] literals = new int[0];
  private int variableCount;
  private int size;
  private int head;
  private int level;
  private final IntList levelStarts = new IntList();

  public void ensureVariables(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    rows = Arrays.copyOf(rows, ROW * capacity);
    literals = Arrays.copyOf(literals, capacity);
  }

  public int variableCount() {
    return variableCount;
  }

  public void addVariables(int count) {
    variableCount += count;
  }

  public void requireKnown(int literal) {
    if (literal < 0 || literal >= 2 * variableCount) {
      throw new IllegalArgumentException("no such literal: " + literal);
    }
  }

  public byte value(int literal) {
    return values[literal];
  }

  /** The value of each literal, for hot loops to read. It is valid until variables are added. */
  public byte[] values() {
    return values;
  }

  public int levelOf(int variable) {
    return rows[ROW * variable + LEVEL];
  }

  public int reasonOf(int variable) {
    return rows[ROW * variable + REASON];
  }

  public int positionOf(int variable) {
    return rows[ROW * variable + POSITION];
  }

  public int literalAt(int position) {
    return literals[position];
  }

  public int[] literalsFrom(int position) {
    return Arrays.copyOfRange(literals, position, size);
  }

  public int size() {
    return size;
  }

  public int level() {
    return level;
  }

  /** The literals before this position have been propagated. */
  int head() {
    return head;
  }

  /** The next literal to propagate, or NONE. */
  int advanceHead() {
    return head < size ? literals[head++] : Lit.NONE;
  }

  public void assign(int literal, int reason) {
    int[] rows = this.rows;
    int row = ROW * (literal >> 1);
    values[literal] = TRUE;
    values[literal ^ 1] = FALSE;
    rows[row + LEVEL] = level;
    rows[row + REASON] = reason;
    rows[row + POSITION] = size;
    literals[size++] = literal;
  }

  /** Assigns a literal that holds for good, whatever the current level. */
  public void assignFact(int literal) {
    assign(literal, Reason.NONE);
    rows[ROW * Lit.variable(literal) + LEVEL] = ROOT;
  }

  /** Opens a level with a decision. */
  public void decide(int literal) {
    openLevel();
    assign(literal, Reason.NONE);
  }

  void moveReason(int variable, int reason) {
    rows[ROW * variable + REASON] = reason;
  }

  public void openLevel() {
    levelStarts.add(size);
    level++;
  }

  /** The size that the trail had at the end of a level. */
  public int endOf(int someLevel) {
    return someLevel < level ? levelStarts.get(someLevel) : size;
  }

  /** Unassigns the literals from a position on, and hands each back to the order. */
  public void truncate(int newSize, VariableOrder order) {
    byte[] values = this.values;
    for (int position = size - 1; position >= newSize; position--) {
      int literal = literals[position];
      values[literal] = UNSET;
      values[literal ^ 1] = UNSET;
      order.unassigned(literal);
    }
    size = newSize;
    head = Math.min(head, newSize);
  }

  /** Merges what is left of all higher levels into the given level. */
  public void closeAbove(int keptLevel) {
    for (int position = endOf(keptLevel); position < size; position++) {
      rows[ROW * Lit.variable(literals[position]) + LEVEL] = keptLevel;
    }
    levelStarts.truncate(keptLevel);
    level = keptLevel;
  }

  public boolean holdsInvariant() {
    boolean holds = head <= size && level == levelStarts.size();
    for (int position = 0, at = ROOT; position < size; position++) {
      while (position >= endOf(at)) {
        at++;
      }
      int variable = Lit.variable(literals[position]);
      holds &=
          values[literals[position]] == TRUE
              && rows[ROW * variable + POSITION] == position
              && (rows[ROW * variable + LEVEL] == at || rows[ROW * variable + LEVEL] == ROOT);
    }
    int assigned = 0;
    for (byte value : values) {
      assigned += Math.abs(value);
    }
    return holds && assigned == 2 * size;
  }
}
