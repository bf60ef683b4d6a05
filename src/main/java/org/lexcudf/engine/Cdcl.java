package org.lexcudf.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.ConstraintNormalizer;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.engine.propagation.VariableOrder;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/** The moves that {@link Engine}'s conflict-driven search makes: decide, learn, backjump. */
final class Cdcl {
  final ConstraintNormalizer normalizer;
  final Resolution resolution;
  final Schedule schedule;
  private final Trail trail;
  private final Propagator propagator;
  private final VariableOrder order;
  private final @Nullable CuttingPlanes cuttingPlanes;

  /** Units learned under assumptions, which reach level 0 when those are all retracted. */
  private final IntList lateUnits = new IntList();

  /** Those of the late units that lie among the decisions, where a backjump may undo them. */
  private final IntList looseUnits = new IntList();

  private final int farJump;
  private int capacity;
  private boolean hasModel;

  Cdcl(Trail trail, Propagator propagator, int variableCount, boolean counting, Tuning tuning) {
    this.trail = trail;
    this.propagator = propagator;
    this.normalizer = new ConstraintNormalizer(trail, propagator, counting);
    this.order = new VariableOrder(trail);
    this.resolution = new Resolution(trail, propagator, order);
    this.schedule = new Schedule(tuning);
    this.farJump = tuning.farJump();
    this.cuttingPlanes = counting ? new CuttingPlanes(trail, propagator, order) : null;
    trail.addVariables(variableCount);
    reserve(variableCount + variableCount / 16 + 64);
    trail.assign(Lit.TRUE, Reason.NONE);
  }

  void prefer(int literal) {
    dropDecisions();
    order.setPhase(literal);
  }

  int newLiteral() {
    hasModel = false;
    if (trail.variableCount() == capacity) {
      reserve(capacity + capacity / 4);
    }
    trail.addVariables(1);
    return Lit.of(trail.variableCount() - 1);
  }

  /** Goes to level 0, and returns false if the units learned meanwhile contradict each other. */
  boolean restartAtRoot() {
    backjump(Trail.ROOT);
    boolean consistent = true;
    for (int i = 0; i < lateUnits.size(); i++) {
      consistent &= normalizer.addClause(lateUnits.array(), i, i + 1);
    }
    lateUnits.clear();
    looseUnits.clear();
    return consistent;
  }

  /** Decides, or returns false if nothing is left. For a partial model, only the brancher does. */
  boolean decide(@Nullable PreferenceBrancher brancher, boolean complete) {
    if (schedule.takeReduction()) {
      propagator.clauses.reduce();
    }
    if (schedule.takeLinearReduction(propagator.linears.learnedCount())) {
      propagator.linears.reduce();
    }
    int literal = brancher == null ? Lit.NONE : brancher.next(trail);
    if (literal == Lit.NONE && complete) {
      literal = order.next();
    }
    if (literal != Lit.NONE) {
      trail.decide(literal);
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
    int level = clause.size() == 1 ? Trail.ASSUMED : trail.levelOf(Lit.variable(clause.get(1)));
    // Decisions on unrelated packages would only be made again, so a far jump goes back just one
    // level. If that hides an implication, the clause comes back as a conflict, and the jump is
    // made then.
    boolean isFar = trail.level() - level > farJump && resolution.hasResolved();
    backjump(isFar ? trail.level() - 1 : level);
    if (clause.size() == 1) {
      assignUnit(asserted);
      lateUnits.add(asserted);
      looseUnits.add(asserted);
    } else {
      trail.assign(asserted, propagator.addClause(clause, glue));
    }
    restoreLooseUnits();
  }

  /** Among decisions, a unit has to count as of the current level for conflicts to be analysed. */
  private void assignUnit(int literal) {
    if (trail.level() == Trail.ASSUMED) {
      trail.assignFact(literal);
    } else {
      trail.assign(literal, Reason.of(Reason.BINARY, Lit.TRUE));
    }
  }

  private void restoreLooseUnits() {
    for (int i = 0; i < looseUnits.size(); i++) {
      if (trail.value(looseUnits.get(i)) == Trail.UNSET) {
        assignUnit(looseUnits.get(i));
      }
    }
    if (trail.level() == Trail.ASSUMED) {
      looseUnits.clear();
    }
  }

  void dropDecisions() {
    backjump(Trail.ASSUMED);
  }

  void backjump(int level) {
    hasModel = false;
    if (trail.level() > level) {
      undo(trail.endOf(level));
      trail.closeAbove(level);
    }
  }

  /** Unassigns the trail down to a size. */
  void undo(int size) {
    propagator.linears.undo(size);
    trail.truncate(size, order);
  }

  boolean holdsInvariants() {
    return trail.holdsInvariant()
        && propagator.clauses.holdsInvariant()
        && propagator.linears.holdsInvariant()
        && order.holdsInvariant();
  }

  Model model() {
    if (!hasModel) {
      throw new IllegalStateException("there is no model");
    }
    int variableCount = trail.variableCount();
    long[] words = new long[variableCount / Long.SIZE + 1];
    byte[] values = trail.values();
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
    normalizer.ensureVariables(capacity);
    if (cuttingPlanes != null) {
      cuttingPlanes.ensureVariables(capacity);
    }
  }
}
