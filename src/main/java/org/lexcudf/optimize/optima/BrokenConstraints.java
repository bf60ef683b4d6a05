package org.lexcudf.optimize.optima;

import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/**
 * Finds the constraints that break if an engine's partial assignment is completed with the values
 * of a reference model. It looks only at those in which a variable is flipped.
 */
final class BrokenConstraints {
  private final Engine engine;
  private final Model reference;
  private final PbProblem problem;

  /**
   * By variable, the constraints that its value in the reference helps to meet. The linear ones are
   * numbered after the clauses.
   */
  private final IntRows supported;

  /** By constraint, the number of the last check that looked at it. */
  private final int[] lastChecks;

  private int checks;

  /** The engine has no assumptions, and has propagated all that it knows. */
  BrokenConstraints(Engine engine, Model reference) {
    this.engine = engine;
    this.reference = reference;
    this.problem = engine.export();
    this.supported = new IntRows(problem.variableCount());
    this.lastChecks = new int[problem.clauseCount() + problem.linears().size()];
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      int from = problem.clauseStart(clause);
      int to = problem.clauseStart(clause + 1);
      // Propagation alone keeps a clause of two literals from breaking.
      if (to - from > 2) {
        file(clause, problem.literals(), from, to);
      }
    }
    for (int index = 0; index < problem.linears().size(); index++) {
      int[] literals = problem.linears().get(index).literals;
      file(problem.clauseCount() + index, literals, 0, literals.length);
    }
  }

  private void file(int constraint, int[] literals, int from, int to) {
    for (int at = from; at < to; at++) {
      if (reference.isTrue(literals[at]) && isOpen(literals[at])) {
        supported.add(Lit.variable(literals[at]), constraint);
      }
    }
  }

  /**
   * The unassigned variables whose flips would help to mend a broken constraint. After propagation
   * each broken constraint has some, so there are none only if the completion is a model.
   *
   * @param flipped the variables that the engine has assigned against the reference
   */
  IntList menders(IntList flipped) {
    checks++;
    IntList menders = new IntList();
    for (int i = 0; i < flipped.size(); i++) {
      int[] row = supported.row(flipped.get(i));
      for (int at = 1; at < row[0]; at++) {
        if (lastChecks[row[at]] != checks) {
          lastChecks[row[at]] = checks;
          check(row[at], menders);
        }
      }
    }
    return menders;
  }

  private void check(int constraint, IntList menders) {
    if (constraint >= problem.clauseCount()) {
      Linear linear = problem.linears().get(constraint - problem.clauseCount());
      if (!holds(linear)) {
        addMenders(linear.literals, 0, linear.literals.length, menders);
      }
      return;
    }
    int from = problem.clauseStart(constraint);
    int to = problem.clauseStart(constraint + 1);
    int[] literals = problem.literals();
    for (int at = from; at < to; at++) {
      if (isTrueOnceCompleted(literals[at])) {
        return;
      }
    }
    addMenders(literals, from, to, menders);
  }

  private boolean holds(Linear linear) {
    long total = 0;
    for (int i = 0; i < linear.literals.length; i++) {
      total += isTrueOnceCompleted(linear.literals[i]) ? linear.coefficients[i] : 0;
    }
    return total >= linear.degree;
  }

  private void addMenders(int[] literals, int from, int to, IntList menders) {
    for (int at = from; at < to; at++) {
      if (isOpen(literals[at]) && !reference.isTrue(literals[at])) {
        menders.add(Lit.variable(literals[at]));
      }
    }
  }

  private boolean isTrueOnceCompleted(int literal) {
    return engine.isTrue(literal)
        || (!engine.isTrue(Lit.not(literal)) && reference.isTrue(literal));
  }

  private boolean isOpen(int literal) {
    return !engine.isTrue(literal) && !engine.isTrue(Lit.not(literal));
  }
}
