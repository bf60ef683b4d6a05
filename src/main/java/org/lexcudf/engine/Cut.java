package org.lexcudf.engine;

import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * A linear constraint under construction in conflict analysis, stored by variable.
 *
 * <p>"False" always means false before a given position of the trail, which is how the analysis
 * walks back without unassigning anything.
 */
final class Cut {
  private final Trail trail;

  /** Until {@link #tidy}, it may hold variables whose coefficient has become 0. */
  private final IntList variables = new IntList();

  private long[] coefficients = new long[0];
  private int[] literals = new int[0];
  private long degree;

  Cut(Trail trail) {
    this.trail = trail;
  }

  void ensureVariables(int capacity) {
    coefficients = Arrays.copyOf(coefficients, capacity);
    int old = literals.length;
    literals = Arrays.copyOf(literals, capacity);
    Arrays.fill(literals, old, capacity, Lit.NONE);
  }

  int size() {
    return variables.size();
  }

  long degree() {
    return degree;
  }

  /** Starts a constraint that has a degree, and no terms yet. */
  void reset(long newDegree) {
    for (int i = 0; i < variables.size(); i++) {
      coefficients[variables.get(i)] = 0;
      literals[variables.get(i)] = Lit.NONE;
    }
    variables.clear();
    degree = newDegree;
  }

  int literal(int variable) {
    return literals[variable];
  }

  long coefficient(int variable) {
    return coefficients[variable];
  }

  private boolean isFalse(int variable, int before) {
    return trail.value(literals[variable]) == Trail.FALSE && trail.positionOf(variable) < before;
  }

  /** Adds a term. Opposite literals cancel, and one fixed at level 0 counts as a constant. */
  void add(int literal, long coefficient) {
    int variable = Lit.variable(literal);
    if (trail.value(literal) != Trail.UNSET && trail.levelOf(variable) == Trail.ROOT) {
      degree -= trail.value(literal) == Trail.TRUE ? coefficient : 0;
      return;
    }
    if (literals[variable] == Lit.NONE) {
      variables.add(variable);
      literals[variable] = literal;
    }
    long old = coefficients[variable];
    if (literals[variable] == literal) {
      coefficients[variable] = old + coefficient;
    } else {
      degree -= Math.min(old, coefficient);
      coefficients[variable] = Math.abs(old - coefficient);
      literals[variable] = coefficient > old ? literal : literals[variable];
    }
  }

  void add(Cut other, long factor) {
    degree += other.degree * factor;
    for (int i = 0; i < other.variables.size(); i++) {
      int variable = other.variables.get(i);
      add(other.literals[variable], other.coefficients[variable] * factor);
    }
    tidy();
  }

  /** Divides, rounding up. Weakening first what is not false keeps the slack from growing. */
  void divide(long divisor, int before) {
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      long excess = isFalse(variable, before) ? 0 : coefficients[variable] % divisor;
      degree -= excess;
      coefficients[variable] = (coefficients[variable] - excess + divisor - 1) / divisor;
    }
    degree = Math.floorDiv(degree + divisor - 1, divisor);
    tidy();
  }

  /** Caps the coefficients at the degree, and drops those that are 0. */
  void tidy() {
    int kept = 0;
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      coefficients[variable] = Math.min(coefficients[variable], degree);
      if (coefficients[variable] == 0) {
        literals[variable] = Lit.NONE;
      } else {
        variables.set(kept++, variable);
      }
    }
    variables.truncate(kept);
  }

  /** The slack if only the literals before the position were assigned. */
  long slack(int before) {
    long slack = -degree;
    for (int i = 0; i < variables.size(); i++) {
      slack += isFalse(variables.get(i), before) ? 0 : coefficients[variables.get(i)];
    }
    return slack;
  }

  Linear toLinear() {
    int[] terms = new int[variables.size()];
    long[] weights = new long[terms.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = literals[variables.get(i)];
      weights[i] = coefficients[variables.get(i)];
    }
    return new Linear(terms, weights, degree);
  }

  int lastFalse(int before) {
    int last = -1;
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      if (isFalse(variable, before)
          && (last < 0 || trail.positionOf(variable) > trail.positionOf(last))) {
        last = variable;
      }
    }
    return last;
  }

  /** The largest coefficient of a literal that turned false between two positions. */
  long largestOpen(int from, int before) {
    long largest = 0;
    for (int i = 0; i < variables.size(); i++) {
      int variable = variables.get(i);
      if (isFalse(variable, before) && trail.positionOf(variable) >= from) {
        largest = Math.max(largest, coefficients[variable]);
      }
    }
    return largest;
  }

  void collectFalse(int before, IntList target) {
    target.clear();
    for (int i = 0; i < variables.size(); i++) {
      if (isFalse(variables.get(i), before)) {
        target.add(literal(variables.get(i)));
      }
    }
  }
}
