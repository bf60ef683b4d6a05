package org.lexcudf.engine;

import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.LinearStore;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.engine.propagation.VariableOrder;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * Conflict analysis that adds up linear constraints, and so can count where resolution cannot.
 * Reasons are divided so that the implied literal has coefficient 1 (Elffers and Nordström, 2018).
 */
final class CuttingPlanes {
  /** Up to this size, two degrees can be multiplied without overflow. */
  private static final long MAX_DEGREE = 1L << 29;

  private final Trail trail;
  private final Propagator propagator;
  private final VariableOrder order;
  private final Cut cut;
  private final Cut reason;
  private final IntList clause = new IntList();

  CuttingPlanes(Trail trail, Propagator propagator, VariableOrder order) {
    this.trail = trail;
    this.propagator = propagator;
    this.order = order;
    this.cut = new Cut(trail);
    this.reason = new Cut(trail);
  }

  void ensureVariables(int capacity) {
    cut.ensureVariables(capacity);
    reason.ensureVariables(capacity);
  }

  /**
   * Derives a constraint from the propagator's conflict.
   *
   * @return the level where it implies a literal, or -1 if it refutes the assumptions, in which
   *     case the propagator's conflict holds its literals that they make false
   */
  int analyse() {
    if (!load(cut, propagator.conflictLinear())) {
      load(cut, propagator.conflict);
    }
    for (int before = trail.size(); ; ) {
      propagator.countWork(cut.size() / 4);
      int last = cut.lastFalse(before);
      if (last < 0 || trail.levelOf(last) <= Trail.ASSUMED) {
        cut.collectFalse(before, propagator.conflict);
        return -1;
      }
      int levelStart = trail.endOf(trail.levelOf(last) - 1);
      long slackBelow = cut.slack(levelStart);
      if (slackBelow < 0) {
        before = levelStart;
      } else if (cut.largestOpen(levelStart, before) > slackBelow) {
        cut.collectFalse(before, clause);
        for (int i = 0; i < clause.size(); i++) {
          order.bump(Lit.variable(clause.get(i)));
        }
        return backjumpLevel(trail.levelOf(last) - 1, before);
      } else {
        before = trail.positionOf(last);
        resolve(last, before);
      }
    }
  }

  Linear learned() {
    return cut.toLinear();
  }

  private void resolve(int variable, int before) {
    int implied = Lit.not(cut.literal(variable));
    int cause = trail.reasonOf(variable);
    if (!load(
        reason, Reason.kind(cause) == Reason.LINEAR ? Reason.reference(cause) : LinearStore.NONE)) {
      clause.clear();
      clause.add(implied);
      propagator.explain(implied, clause);
      load(reason, clause);
    }
    order.bump(variable);
    reason.divide(reason.coefficient(variable), before);
    cut.add(reason, cut.coefficient(variable));
    if (cut.degree() > MAX_DEGREE) {
      cut.divide(cut.degree() / (MAX_DEGREE >> 10), before);
    }
  }

  /** Returns false if there is no such constraint, or its numbers are too large. */
  private boolean load(Cut target, int id) {
    Linear constraint = id == LinearStore.NONE ? null : propagator.linears.use(id);
    if (constraint == null || constraint.degree > MAX_DEGREE) {
      return false;
    }
    target.reset(constraint.degree);
    for (int i = 0; i < constraint.literals.length; i++) {
      target.add(constraint.literals[i], constraint.coefficients[i]);
    }
    target.tidy();
    return true;
  }

  private static void load(Cut target, IntList literals) {
    target.reset(1);
    for (int i = 0; i < literals.size(); i++) {
      target.add(literals.get(i), 1);
    }
  }

  /** The lowest level at which the cut still implies a literal that it does at the highest. */
  private int backjumpLevel(int highest, int before) {
    long largest = cut.largestOpen(trail.endOf(highest), before);
    int low = Trail.ASSUMED;
    int high = highest;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cut.slack(trail.endOf(middle)) < largest) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
