package org.lexcudf.engine.propagation;

import java.util.Arrays;
import org.lexcudf.pb.Lit;

/**
 * Picks decisions: the variable most active in recent conflicts, with the value that it last had.
 *
 * <p>Most variables of a package problem are never in a conflict. They stay out of the heap, and a
 * cursor takes them in order, so a model costs linear time.
 *
 * <p>Invariant: an unassigned variable is in the heap, or not below the cursor; and no entry of the
 * heap is more active than its parent.
 */
public final class VariableOrder {
  private static final double DECAY = 0.92;
  private static final double RESCALE_AT = 1e100;

  private final Trail trail;
  private double[] activities = new double[0];
  private boolean[] phases = new boolean[0];

  /** Whether a variable was ever in a conflict; unlike the activities, this stays in the cache. */
  private boolean[] active = new boolean[0];

  private double increment = 1;

  /** A binary max-heap from index 1. */
  private int[] heap = new int[1];

  private int heapSize;
  private int[] heapIndices = new int[0];

  private int cursor;

  public VariableOrder(Trail trail) {
    this.trail = trail;
  }

  public void ensureVariables(int capacity) {
    activities = Arrays.copyOf(activities, capacity);
    phases = Arrays.copyOf(phases, capacity);
    active = Arrays.copyOf(active, capacity);
    heap = Arrays.copyOf(heap, capacity + 1);
    heapIndices = Arrays.copyOf(heapIndices, capacity);
  }

  public void setPhase(int literal) {
    phases[Lit.variable(literal)] = !Lit.isNegated(literal);
  }

  void unassigned(int literal) {
    int variable = literal >> 1;
    phases[variable] = (literal & 1) == 0;
    if (!active[variable]) {
      cursor = Math.min(cursor, variable);
    } else if (heapIndices[variable] == 0) {
      siftUp(++heapSize, variable);
    }
  }

  /** Rewards an assigned variable for its part in a conflict. */
  public void bump(int variable) {
    active[variable] = true;
    activities[variable] += increment;
    if (heapIndices[variable] != 0) {
      siftUp(heapIndices[variable], variable);
    }
  }

  public void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      for (int variable = 0; variable < activities.length; variable++) {
        activities[variable] /= RESCALE_AT;
      }
      increment /= RESCALE_AT;
    }
  }

  /** The next decision, or NONE if all variables are assigned. */
  public int next() {
    int variableCount = trail.variableCount();
    byte[] values = trail.values();
    while (heapSize > 0) {
      int variable = pop();
      if (values[Lit.of(variable)] == Trail.UNSET) {
        return decision(variable);
      }
    }
    int variable = cursor;
    while (variable < variableCount && values[variable << 1] != Trail.UNSET) {
      variable++;
    }
    cursor = variable;
    return variable < variableCount ? decision(variable) : Lit.NONE;
  }

  private int decision(int variable) {
    return phases[variable] ? Lit.of(variable) : Lit.not(Lit.of(variable));
  }

  private int pop() {
    int top = heap[1];
    int moved = heap[heapSize--];
    int hole = 1;
    for (int child = 2; child <= heapSize; child = 2 * hole) {
      if (child < heapSize && activities[heap[child + 1]] > activities[heap[child]]) {
        child++;
      }
      if (activities[heap[child]] <= activities[moved]) {
        break;
      }
      place(hole, heap[child]);
      hole = child;
    }
    place(hole, moved);
    heapIndices[top] = 0;
    return top;
  }

  private void siftUp(int hole, int variable) {
    for (; hole > 1 && activities[heap[hole / 2]] < activities[variable]; hole /= 2) {
      place(hole, heap[hole / 2]);
    }
    place(hole, variable);
  }

  private void place(int index, int variable) {
    heap[index] = variable;
    heapIndices[variable] = index;
  }

  public boolean holdsInvariant() {
    boolean holds = true;
    for (int variable = 0; variable < Math.min(cursor, trail.variableCount()); variable++) {
      holds &= trail.value(Lit.of(variable)) != Trail.UNSET || heapIndices[variable] != 0;
    }
    for (int at = 2; at <= heapSize; at++) {
      holds &= heapIndices[heap[at]] == at && activities[heap[at]] <= activities[heap[at / 2]];
    }
    return holds;
  }
}
