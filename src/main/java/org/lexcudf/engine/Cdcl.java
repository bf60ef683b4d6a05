package org.lexcudf.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * The moves of conflict-driven search: decide, learn, backjump. {@link Engine} makes them in turn.
 */
final class Cdcl {
  final Trail trail = new Trail();
  final Propagator propagator = new Propagator(trail);
  final VariableOrder order = new VariableOrder(trail);
  final Resolution resolution = new Resolution(trail, propagator, order);
  final Schedule schedule = new Schedule();
  final Intake intake;
  private final @Nullable CuttingPlanes cuttingPlanes;

  /** Units learned under assumptions, which reach level 0 when those are all retracted. */
  private final IntList lateUnits = new IntList();

  int variableCount;
  private int capacity;
  private boolean hasModel;

  Cdcl(int variableCount, boolean counting) {
    this.intake = new Intake(trail, propagator, counting);
    this.cuttingPlanes = counting ? new CuttingPlanes(trail, propagator, order) : null;
    this.variableCount = variableCount;
    reserve(variableCount + variableCount / 16 + 64);
    trail.assign(Lit.TRUE, Reason.NONE);
  }

  int newLiteral() {
    hasModel = false;
    if (variableCount == capacity) {
      reserve(capacity + capacity / 4);
    }
    return Lit.of(variableCount++);
  }

  /** Goes to level 0, and returns false if the units learned meanwhile contradict each other. */
  boolean restartAtRoot() {
    backjump(Trail.ROOT);
    boolean consistent = true;
    for (int i = 0; i < lateUnits.size(); i++) {
      consistent &= intake.addClause(lateUnits.array(), i, i + 1, variableCount);
    }
    lateUnits.clear();
    return consistent;
  }

  /**
   * Makes a decision, or returns false if none is left. Without completeness, only the guide
   * decides.
   */
  boolean decide(@Nullable Guide guide, boolean complete) {
    if (schedule.takeReduction()) {
      propagator.clauses.reduce(trail, variableCount);
    }
    if (schedule.takeLinearReduction(propagator.linears.learnedCount())) {
      propagator.linears.reduce();
    }
    int literal = guide == null ? Lit.NONE : guide.next(trail);
    if (literal == Lit.NONE && complete) {
      literal = order.next(variableCount);
    }
    if (literal != Lit.NONE) {
      trail.openLevel();
      trail.assign(literal, Reason.NONE);
    }
    hasModel = complete && literal == Lit.NONE;
    return literal != Lit.NONE;
  }

  /** Learns from the conflict and backjumps, or returns false if the assumptions are refuted. */
  boolean learn() {
    if (cuttingPlanes == null) {
      int glue = resolution.learn();
      assertClause(resolution.learned, glue);
      schedule.learned(glue);
    } else {
      int level = cuttingPlanes.analyse();
      if (level < 0) {
        return false;
      }
      backjump(level);
      propagator.linears.add(cuttingPlanes.learned(), true);
      schedule.learned(level);
    }
    order.decay();
    return true;
  }

  private void assertClause(IntList clause, int glue) {
    int asserted = clause.get(0);
    if (clause.size() == 1) {
      dropDecisions();
      trail.assign(asserted, Reason.NONE);
      trail.levels[Lit.variable(asserted)] = Trail.ROOT;
      lateUnits.add(asserted);
    } else {
      backjump(trail.levels[Lit.variable(clause.get(1))]);
      trail.assign(asserted, propagator.addClause(clause, glue));
    }
  }

  void dropDecisions() {
    backjump(Trail.ASSUMED);
  }

  void backjump(int level) {
    hasModel = false;
    if (trail.level > level) {
      undo(trail.endOf(level));
      trail.closeAbove(level);
    }
  }

  /** Unassigns the trail down to a size. */
  void undo(int size) {
    int[] literals = trail.literals;
    if (!propagator.linears.isEmpty()) {
      for (int position = trail.head - 1; position >= size; position--) {
        propagator.linears.undo(literals[position]);
      }
    }
    byte[] values = trail.values;
    for (int position = trail.size - 1; position >= size; position--) {
      int literal = literals[position];
      values[literal] = Trail.UNSET;
      values[literal ^ 1] = Trail.UNSET;
      order.unassigned(literal);
    }
    trail.size = size;
    trail.head = Math.min(trail.head, size);
  }

  Model model() {
    if (!hasModel) {
      throw new IllegalStateException("there is no model");
    }
    long[] words = new long[variableCount / Long.SIZE + 1];
    byte[] values = trail.values;
    for (int variable = 0; variable < variableCount; variable++) {
      if (values[variable << 1] == Trail.TRUE) {
        words[variable >> 6] |= 1L << variable;
      }
    }
    return new Model(BitSet.valueOf(words));
  }

  private void reserve(int newCapacity) {
    capacity = newCapacity;
    trail.ensureVariables(capacity);
    propagator.ensureVariables(capacity);
    order.ensureVariables(capacity);
    resolution.ensureVariables(capacity);
    intake.ensureVariables(capacity);
    if (cuttingPlanes != null) {
      cuttingPlanes.ensureVariables(capacity);
    }
  }
}
