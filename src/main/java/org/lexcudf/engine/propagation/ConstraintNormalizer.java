package org.lexcudf.engine.propagation;

import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * Simplifies a new constraint by what is known at level 0, and stores it in its cheapest form. Each
 * method returns false if the constraint cannot hold.
 */
public final class ConstraintNormalizer {
  private final Trail trail;
  private final Propagator propagator;
  private final IntList open = new IntList();

  /** By literal, whether it is in the clause at hand. */
  private boolean[] present = new boolean[0];

  /** Whether at-most-one constraints stay linear, so that cutting planes can add them up. */
  private final boolean counting;

  public ConstraintNormalizer(Trail trail, Propagator propagator, boolean counting) {
    this.counting = counting;
    this.trail = trail;
    this.propagator = propagator;
  }

  public void ensureVariables(int capacity) {
    present = new boolean[2 * capacity];
  }

  public boolean addClause(int[] literals, int from, int to) {
    open.clear();
    boolean satisfied = false;
    for (int i = from; i < to && !satisfied; i++) {
      int literal = literals[i];
      trail.requireKnown(literal);
      satisfied = trail.value(literal) == Trail.TRUE || present[literal ^ 1];
      if (trail.value(literal) == Trail.UNSET && !present[literal]) {
        present[literal] = true;
        open.add(literal);
      }
    }
    for (int i = 0; i < open.size(); i++) {
      present[open.get(i)] = false;
    }
    if (!satisfied && open.size() == 1) {
      trail.assign(open.get(0), Reason.NONE);
    } else if (!satisfied && open.size() > 1) {
      propagator.addClause(open, 0);
    }
    return satisfied || !open.isEmpty();
  }

  public boolean addLinear(Linear constraint) {
    long degree = constraint.degree;
    for (int i = 0; i < constraint.literals.length; i++) {
      trail.requireKnown(constraint.literals[i]);
      degree -= trail.value(constraint.literals[i]) == Trail.TRUE ? constraint.coefficients[i] : 0;
    }
    if (degree <= 0) {
      return true;
    }
    open.clear();
    LongList coefficients = new LongList();
    long total = 0;
    long least = degree;
    for (int i = 0; i < constraint.literals.length; i++) {
      if (trail.value(constraint.literals[i]) == Trail.UNSET) {
        long coefficient = Math.min(constraint.coefficients[i], degree);
        open.add(constraint.literals[i]);
        coefficients.add(coefficient);
        total += coefficient;
        least = Math.min(least, coefficient);
      }
    }
    int[] literals = open.toArray();
    if (total < degree) {
      return false;
    } else if (total - least < degree) {
      for (int literal : literals) {
        trail.assign(literal, Reason.NONE);
      }
    } else if (least == degree) {
      return addClause(literals, 0, literals.length);
    } else if (total == literals.length && degree == total - 1 && !counting) {
      propagator.addAtMostOne(Lit.negated(literals));
    } else {
      propagator.linears.add(new Linear(literals, coefficients.toArray(), degree), false);
    }
    return true;
  }
}
