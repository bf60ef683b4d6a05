package org.lexcudf.optimize.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * A problem's linear relaxation, solved by the dual simplex method on a dense dictionary. Its
 * columns are the variables, in [0, 1], and then the left sides of the constraints.
 *
 * <p>Rounding cannot make it wrong: the simplex only suggests multipliers, and the bound that they
 * give is computed from the constraints themselves, less its possible error (Neumaier and
 * Shcherbina, 2004).
 */
final class Relaxation {
  private static final double TOLERANCE = 1e-7;
  private static final double NEGLIGIBLE = 1e-11;
  private static final double PERTURBATION = 1e-7;

  /** After so many pivots, the dictionary is built afresh to be rid of their errors. */
  private static final int REFRESH_AFTER = 20_000;

  /** The terms add up to at least the bound. It is scaled so that no coefficient is above 1. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  private record Row(int[] variables, double[] coefficients, double bound) {}

  private final Row[] rows;
  private final double[] costs;
  private final StopSignal stop;
  private final int size;
  private final double[] lower;
  private final double[] upper;

  /** Each basic column in terms of the others. */
  private final double[][] dictionary;

  private final double[] reduced;
  private final int[] basic;
  private final int[] nonbasic;
  private final double[] values;
  private final double[] exactReduced;
  private final IntList nonzero = new IntList();

  /** Where the nonbasic columns of constraints are. */
  private final IntList tight = new IntList();

  private int pivots;

  /** The work done so far, in steps of about one arithmetic operation. */
  long work;

  Relaxation(List<Linear> constraints, double[] costs, StopSignal stop) {
    this.stop = stop;
    this.costs = costs;
    this.size = costs.length;
    this.rows = constraints.stream().map(Relaxation::row).toArray(Row[]::new);
    this.lower = new double[size + rows.length];
    this.upper = new double[lower.length];
    this.values = new double[lower.length];
    this.dictionary = new double[rows.length][size];
    this.reduced = new double[size];
    this.exactReduced = new double[size];
    this.basic = new int[rows.length];
    this.nonbasic = new int[size];
    for (int i = 0; i < rows.length; i++) {
      lower[size + i] = rows[i].bound;
      upper[size + i] = Double.POSITIVE_INFINITY;
    }
    refresh();
  }

  private static Row row(Linear constraint) {
    double largest = (double) Arrays.stream(constraint.coefficients).max().orElse(1);
    double scale = Math.scalb(1.0, -1 - Math.getExponent(largest));
    double[] coefficients = new double[constraint.literals.length];
    long bound = constraint.degree;
    for (int i = 0; i < coefficients.length; i++) {
      boolean negated = Lit.isNegated(constraint.literals[i]);
      coefficients[i] = (negated ? -scale : scale) * constraint.coefficients[i];
      bound -= negated ? constraint.coefficients[i] : 0;
    }
    return new Row(
        Arrays.stream(constraint.literals).map(Lit::variable).toArray(),
        coefficients,
        scale * bound);
  }

  private void refresh() {
    pivots = 0;
    Arrays.fill(values, 0);
    tight.clear();
    // Equal costs would make the simplex take many steps of no length.
    Random random = new Random(1);
    Arrays.setAll(
        reduced,
        j -> costs[j] + PERTURBATION * (1 + random.nextDouble()) * (1 + Math.abs(costs[j])));
    Arrays.setAll(nonbasic, j -> j);
    for (int i = 0; i < rows.length; i++) {
      basic[i] = size + i;
      Arrays.fill(dictionary[i], 0);
      for (int k = 0; k < rows[i].variables.length; k++) {
        dictionary[i][rows[i].variables[k]] = rows[i].coefficients[k];
      }
    }
  }

  void setBounds(int variable, int least, int most) {
    lower[variable] = least;
    upper[variable] = most;
  }

  boolean isFree(int variable) {
    return lower[variable] < upper[variable];
  }

  /** The literal of a variable that its bounds fix, or else the one that is nearer to true. */
  int roundedLiteral(int variable) {
    double value = isFree(variable) ? values[variable] : lower[variable];
    return value > 0.5 ? Lit.of(variable) : Lit.not(Lit.of(variable));
  }

  double value(int literal) {
    return Lit.isNegated(literal)
        ? 1 - values[Lit.variable(literal)]
        : values[Lit.variable(literal)];
  }

  /**
   * The least that the last bound rises by if a free variable is made true. A negative value is the
   * rise for making it false.
   */
  double reducedCost(int variable) {
    return exactReduced[variable];
  }

  /**
   * A bound that no model within the variables' bounds is below; infinite if there is none. Once
   * that is above the cutoff, it is good enough.
   */
  double solve(double cutoff) {
    if (pivots > REFRESH_AFTER) {
      refresh();
    }
    for (int j = 0; j < size; j++) {
      int column = nonbasic[j];
      boolean high =
          column < size
              && (Math.abs(reduced[j]) < NEGLIGIBLE ? values[column] > 0.5 : reduced[j] < 0);
      move(j, (high ? upper[column] : lower[column]) - values[column]);
    }
    for (int left = 2 * (size + rows.length); left > 0; left--) {
      stop.check();
      int row = mostViolated();
      if (row < 0 || (estimate() > cutoff && bound(costs, reduced, 1, 0) > cutoff)) {
        break;
      }
      int column = basic[row];
      int direction = values[column] < lower[column] ? 1 : -1;
      int entering = entering(dictionary[row], direction);
      if (entering < 0) {
        if (bound(new double[size], dictionary[row], -direction, column) > 0) {
          return Double.POSITIVE_INFINITY;
        }
        break;
      }
      double target = direction > 0 ? lower[column] : upper[column];
      move(entering, (target - values[column]) / dictionary[row][entering]);
      values[column] = target;
      pivot(row, entering);
    }
    return bound(costs, reduced, 1, 0);
  }

  private void move(int j, double step) {
    if (step != 0) {
      work += 2L * rows.length;
      values[nonbasic[j]] += step;
      for (int i = 0; i < rows.length; i++) {
        values[basic[i]] += dictionary[i][j] * step;
      }
    }
  }

  private double estimate() {
    double total = 0;
    for (int variable = 0; variable < size; variable++) {
      total += costs[variable] * values[variable];
    }
    return total;
  }

  /** Chooses the leaving row by steepest edge, which weighs a violation by the row's length. */
  private int mostViolated() {
    int worst = -1;
    double most = 0;
    for (int i = 0; i < rows.length; i++) {
      int column = basic[i];
      double violation = Math.max(lower[column] - values[column], values[column] - upper[column]);
      if (violation > TOLERANCE) {
        double steepness = violation * violation / squaredLength(dictionary[i], column);
        worst = steepness > most ? i : worst;
        most = Math.max(most, steepness);
      }
    }
    return worst;
  }

  private double squaredLength(double[] row, int column) {
    double total = column < size ? NEGLIGIBLE : 1;
    int[] places = tight.array();
    int count = tight.size();
    work += count;
    for (int k = 0; k < count; k++) {
      total += row[places[k]] * row[places[k]];
    }
    return total;
  }

  /** The column that mends a row most cheaply. Near ties go to the largest entry. */
  private int entering(double[] row, int direction) {
    work += 3L * size;
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < size; j++) {
      double entry = direction * row[j];
      int column = nonbasic[j];
      boolean mendsByRising = entry > TOLERANCE && values[column] < upper[column] - TOLERANCE;
      boolean mendsByFalling = entry < -TOLERANCE && values[column] > lower[column] + TOLERANCE;
      if (mendsByRising || mendsByFalling) {
        double ratio = (Math.abs(reduced[j]) + 1e-9) / Math.abs(entry);
        if (ratio < least) {
          least = ratio;
          best = j;
        }
      }
    }
    return best;
  }

  private void pivot(int row, int j) {
    pivots++;
    double[] solved = dictionary[row];
    double entry = solved[j];
    solved[j] = -1;
    nonzero.clear();
    for (int k = 0; k < size; k++) {
      solved[k] = Math.abs(solved[k]) < NEGLIGIBLE ? 0 : solved[k] / -entry;
      if (solved[k] != 0) {
        nonzero.add(k);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      if (i != row) {
        substitute(dictionary[i], j, solved);
      }
    }
    substitute(reduced, j, solved);
    int leaving = basic[row];
    basic[row] = nonbasic[j];
    nonbasic[j] = leaving;
    tight.clear();
    for (int k = 0; k < size; k++) {
      if (nonbasic[k] >= size) {
        tight.add(k);
      }
    }
  }

  private void substitute(double[] target, int j, double[] solved) {
    double factor = target[j];
    target[j] = 0;
    int count = Math.abs(factor) < NEGLIGIBLE ? 0 : nonzero.size();
    work += count;
    if (2 * count > size) {
      for (int k = 0; k < target.length; k++) {
        target[k] += factor * solved[k];
      }
      return;
    }
    int[] columns = nonzero.array();
    for (int k = 0; k < count; k++) {
      target[columns[k]] += factor * solved[columns[k]];
    }
  }

  /**
   * A Lagrangian bound: the least that an objective less multiples of the constraints can be. The
   * multipliers are the entries of a row of the dictionary times a sign; if the given column
   * belongs to a constraint, that one has the multiplier 1.
   */
  private double bound(double[] objective, double[] entries, int sign, int ownColumn) {
    System.arraycopy(objective, 0, exactReduced, 0, size);
    double total = 0;
    double magnitude = 0;
    for (int j = -1; j < size; j++) {
      int column = j < 0 ? ownColumn : nonbasic[j];
      double multiplier = j < 0 ? 1 : sign * entries[j];
      if (column >= size && multiplier > 0) {
        Row row = rows[column - size];
        total += multiplier * row.bound;
        magnitude += multiplier * (Math.abs(row.bound) + row.variables.length);
        work += row.variables.length;
        for (int k = 0; k < row.variables.length; k++) {
          exactReduced[row.variables[k]] -= multiplier * row.coefficients[k];
        }
      }
    }
    for (int variable = 0; variable < size; variable++) {
      total +=
          exactReduced[variable] * (exactReduced[variable] < 0 ? upper[variable] : lower[variable]);
      magnitude += Math.abs(objective[variable]);
    }
    if (!Double.isFinite(total)) {
      pivots = REFRESH_AFTER + 1; // The next solve then starts with a fresh dictionary.
    }
    double safe = total - Math.scalb(magnitude, -49) * (size + rows.length + 2);
    return Double.isFinite(safe) ? safe : Double.NEGATIVE_INFINITY;
  }
}
