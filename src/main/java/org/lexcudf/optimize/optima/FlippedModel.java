package org.lexcudf.optimize.optima;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.LongList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/**
 * A reference model with some variables flipped, and the constraints that this breaks. A flip costs
 * only as much as its variable has occurrences, however long those constraints are.
 */
final class FlippedModel {
  private static final int GAIN_OF_ONE = 0;
  private static final int LOSS_OF_ONE = 1;

  /** Its linear constraints are numbered after its clauses. */
  private final PbProblem problem;

  private final Model reference;
  private final BitSet fixed = new BitSet();

  /** By variable, its constraints, each with the index of what a flip adds to the slack. */
  private final IntRows occurrences;

  private final LongList effects = new LongList();

  /** By constraint, how far the true literals are above its degree. It is broken below 0. */
  private final long[] slacks;

  private final IntList flips = new IntList();
  private final BitSet isFlipped = new BitSet();

  /** It is empty except during {@link #flipOnly}. */
  private final BitSet isWanted = new BitSet();

  /** The constraints that a flip has broken. A later one may have mended them. */
  private final IntList suspects = new IntList();

  /** The engine has propagated all that it knows, and the reference is a model of it. */
  FlippedModel(Engine engine, Model reference) {
    this.problem = engine.export();
    this.reference = reference;
    this.occurrences = new IntRows(problem.variableCount());
    this.slacks = new long[problem.clauseCount() + problem.linears().size()];
    effects.add(1);
    effects.add(-1);
    for (int variable = 0; variable < problem.variableCount(); variable++) {
      fixed.set(variable, engine.isTrue(reference.literalOf(variable)));
    }
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      if (!holdsForGood(clause)) {
        fileClause(clause);
      }
    }
    for (int index = 0; index < problem.linears().size(); index++) {
      fileLinear(problem.clauseCount() + index, problem.linears().get(index));
    }
  }

  private boolean holdsForGood(int clause) {
    int[] literals = problem.literals();
    for (int at = problem.clauseStart(clause); at < problem.clauseStart(clause + 1); at++) {
      if (isFixed(Lit.variable(literals[at])) && reference.isTrue(literals[at])) {
        return true;
      }
    }
    return false;
  }

  private void fileClause(int clause) {
    int[] literals = problem.literals();
    slacks[clause] = -1;
    for (int at = problem.clauseStart(clause); at < problem.clauseStart(clause + 1); at++) {
      boolean isTrue = reference.isTrue(literals[at]);
      slacks[clause] += isTrue ? 1 : 0;
      occurrences.add(Lit.variable(literals[at]), clause, isTrue ? LOSS_OF_ONE : GAIN_OF_ONE);
    }
  }

  private void fileLinear(int constraint, Linear linear) {
    slacks[constraint] = -linear.degree;
    for (int i = 0; i < linear.literals.length; i++) {
      boolean isTrue = reference.isTrue(linear.literals[i]);
      slacks[constraint] += isTrue ? linear.coefficients[i] : 0;
      occurrences.add(Lit.variable(linear.literals[i]), constraint, effects.size());
      effects.add(isTrue ? -linear.coefficients[i] : linear.coefficients[i]);
    }
  }

  /** Whether a variable is known to have the same value in all models. */
  boolean isFixed(int variable) {
    return fixed.get(variable);
  }

  void fix(int variable) {
    fixed.set(variable);
  }

  IntList flips() {
    return flips;
  }

  /** Flips a variable that is not fixed, unless it is flipped already. */
  void flip(int variable) {
    if (isFlipped.get(variable)) {
      return;
    }
    flips.add(variable);
    toggle(variable);
  }

  /** Makes these the flips. Its work is only for those that come or go. */
  void flipOnly(IntList variables) {
    for (int i = 0; i < variables.size(); i++) {
      isWanted.set(variables.get(i));
      flip(variables.get(i));
    }
    for (int i = 0; i < flips.size(); i++) {
      if (!isWanted.get(flips.get(i))) {
        toggle(flips.get(i));
      }
      isWanted.clear(flips.get(i));
    }
    flips.clear();
    flips.addAll(variables);
  }

  /** Takes back all flips. */
  void reset() {
    while (!flips.isEmpty()) {
      toggle(flips.removeLast());
    }
    suspects.clear();
  }

  private void toggle(int variable) {
    isFlipped.flip(variable);
    long sign = isFlipped.get(variable) ? 1 : -1;
    int[] row = occurrences.row(variable);
    for (int at = 1; at < row[0]; at += 2) {
      long before = slacks[row[at]];
      slacks[row[at]] += sign * effects.get(row[at + 1]);
      if (before >= 0 && slacks[row[at]] < 0) {
        suspects.add(row[at]);
      }
    }
  }

  /**
   * Makes each flip that is the only allowed way to mend a broken constraint.
   *
   * @return SATISFIED if no constraint is broken then, REFUTED if one cannot be mended, and
   *     OUT_OF_BUDGET if it would take a choice to go on
   */
  Engine.Outcome makeForcedFlips(IntPredicate allowed) {
    IntList menders = new IntList();
    for (int next = 0; next < suspects.size(); next++) {
      int constraint = suspects.get(next);
      if (slacks[constraint] < 0) {
        menders.clear();
        addMenders(constraint, allowed, menders);
        if (menders.isEmpty()) {
          return Engine.Outcome.REFUTED;
        } else if (menders.size() == 1) {
          flip(menders.get(0));
        }
      }
    }
    return broken().isEmpty() ? Engine.Outcome.SATISFIED : Engine.Outcome.OUT_OF_BUDGET;
  }

  /** The allowed variables whose flips would help to mend a broken constraint. */
  IntList menders(IntPredicate allowed) {
    IntList broken = broken();
    IntList menders = new IntList();
    for (int i = 0; i < broken.size(); i++) {
      addMenders(broken.get(i), allowed, menders);
    }
    return menders;
  }

  private IntList broken() {
    IntList broken = new IntList();
    for (int i = 0; i < suspects.size(); i++) {
      if (slacks[suspects.get(i)] < 0) {
        broken.add(suspects.get(i));
      }
    }
    return broken;
  }

  private void addMenders(int constraint, IntPredicate allowed, IntList menders) {
    int[] literals =
        constraint < problem.clauseCount()
            ? problem.clause(constraint)
            : problem.linears().get(constraint - problem.clauseCount()).literals;
    for (int literal : literals) {
      int variable = Lit.variable(literal);
      if (!reference.isTrue(literal)
          && !isFlipped.get(variable)
          && !isFixed(variable)
          && allowed.test(variable)) {
        menders.add(variable);
      }
    }
  }
}
