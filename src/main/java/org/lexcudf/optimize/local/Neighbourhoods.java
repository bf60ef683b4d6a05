package org.lexcudf.optimize.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.LongList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/**
 * Cuts small problems out of a large one: a few variables are free, and the rest keep their values
 * in a model. The free ones are found by asking what stands in the way of flipping a costly
 * literal, then what stands in the way of flipping those, and so on.
 */
final class Neighbourhoods {
  /** A sub-problem, over variables of its own. */
  final class Cutout {
    final PbProblem problem = new PbProblem();
    private final Model around;
    private final int[] free;

    private Cutout(Model around, int[] free) {
      this.around = around;
      this.free = free;
      problem.ensureVariables(free.length + 1);
    }

    /**
     * What a literal of the whole problem is in the sub-problem: a literal of its own, or a
     * constant. It is valid until the next cut.
     */
    int local(int literal) {
      int variable = localVariables[Lit.variable(literal)];
      if (variable == 0) {
        return around.isTrue(literal) ? Lit.TRUE : Lit.FALSE;
      }
      return Lit.of(variable) + (Lit.isNegated(literal) ? 1 : 0);
    }

    /** The literal of one of the sub-problem's variables that is true in the surrounding model. */
    int current(int localVariable) {
      return local(around.literalOf(free[localVariable - 1]));
    }

    Model widen(Model local) {
      IntPredicate isFlipped = variable -> !local.isTrue(local(around.literalOf(variable)));
      return around.withFlipped(Arrays.stream(free).filter(isFlipped).toArray());
    }
  }

  private static final int FALSE_PER_LINEAR = 8;

  private final PbProblem whole;

  /** By literal, its clauses, and the complements of the indices of its linear constraints. */
  private final IntRows occurrences;

  private final int[] localVariables;
  private final IntList free = new IntList();
  private final Random random;

  Neighbourhoods(PbProblem whole, Random random, StopSignal stop) {
    this.whole = whole;
    this.random = random;
    localVariables = new int[whole.variableCount()];
    occurrences = new IntRows(2 * whole.variableCount());
    for (int clause = 0; clause < whole.clauseCount(); clause++) {
      stop.check();
      for (int at = whole.clauseStart(clause); at < whole.clauseStart(clause + 1); at++) {
        occurrences.add(whole.literals()[at], clause);
      }
    }
    for (int index = 0; index < whole.linears().size(); index++) {
      for (int literal : whole.linears().get(index).literals) {
        occurrences.add(literal, ~index);
      }
    }
  }

  /** Frees about so many variables, starting from as many of the seeds as it takes. */
  Cutout around(Model model, IntList seeds, int size) {
    for (int i = 0; i < free.size(); i++) {
      localVariables[free.get(i)] = 0;
    }
    free.clear();
    for (int next = 0, tries = 0; free.size() < size && tries < size; ) {
      if (next < free.size()) {
        freeObstacles(model.literalOf(free.get(next++)), model, size);
      } else {
        release(seeds.get(random.nextInt(seeds.size())));
        tries++;
      }
    }
    Cutout cutout = new Cutout(model, free.toArray());
    BitSet seen = new BitSet();
    for (int variable : cutout.free) {
      for (int literal = Lit.of(variable); literal <= Lit.not(Lit.of(variable)); literal++) {
        int[] row = occurrences.row(literal);
        for (int i = 1; i < row[0]; i++) {
          int key = row[i] < 0 ? whole.clauseCount() + ~row[i] : row[i];
          if (!seen.get(key)) {
            seen.set(key);
            restrict(row[i], cutout);
          }
        }
      }
    }
    return cutout;
  }

  /**
   * Frees the other variables of the constraints that only a given true literal satisfies, unless
   * there are too many of those.
   */
  private void freeObstacles(int literal, Model model, int size) {
    int[] row = occurrences.row(literal);
    IntList obstacles = new IntList();
    for (int i = 1; i < row[0] && obstacles.size() < size; i++) {
      if (row[i] < 0) {
        addSomeFalse(whole.linears().get(~row[i]).literals, model, obstacles);
      } else if (restsOn(row[i], literal, model)) {
        obstacles.addAll(
            whole.literals(), whole.clauseStart(row[i]), whole.clauseStart(row[i] + 1));
      }
    }
    if (obstacles.size() < size) {
      for (int i = 0; i < obstacles.size(); i++) {
        release(obstacles.get(i));
      }
    }
  }

  /** Picks a few false literals of a linear constraint. Any might make up for a lost one. */
  private void addSomeFalse(int[] literals, Model model, IntList target) {
    int start = random.nextInt(literals.length);
    for (int i = 0, left = FALSE_PER_LINEAR; i < literals.length && left > 0; i++) {
      int literal = literals[(start + i) % literals.length];
      if (!model.isTrue(literal)) {
        target.add(literal);
        left--;
      }
    }
  }

  private boolean restsOn(int clause, int literal, Model model) {
    int[] literals = whole.literals();
    for (int at = whole.clauseStart(clause); at < whole.clauseStart(clause + 1); at++) {
      if (literals[at] != literal && model.isTrue(literals[at])) {
        return false;
      }
    }
    return true;
  }

  private void release(int literal) {
    int variable = Lit.variable(literal);
    if (variable != 0 && localVariables[variable] == 0) {
      free.add(variable);
      localVariables[variable] = free.size();
    }
  }

  private void restrict(int constraint, Cutout cutout) {
    if (constraint >= 0) {
      int[] clause = whole.clause(constraint);
      for (int i = 0; i < clause.length; i++) {
        clause[i] = cutout.local(clause[i]);
        if (clause[i] == Lit.TRUE) {
          return;
        }
      }
      cutout.problem.addClause(clause);
      return;
    }
    Linear linear = whole.linears().get(~constraint);
    IntList literals = new IntList();
    LongList coefficients = new LongList();
    long degree = linear.degree;
    for (int i = 0; i < linear.literals.length; i++) {
      int literal = cutout.local(linear.literals[i]);
      degree -= literal == Lit.TRUE ? linear.coefficients[i] : 0;
      if (Lit.variable(literal) != 0) {
        literals.add(literal);
        coefficients.add(linear.coefficients[i]);
      }
    }
    cutout.problem.addLinear(new Linear(literals.toArray(), coefficients.toArray(), degree));
  }
}
