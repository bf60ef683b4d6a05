package org.lexcudf.optimize.optima;

import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.LongList;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Engine.Outcome;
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
  private final boolean[] fixed;

  /** By variable, the literals that its flip implies through clauses of two. */
  private final IntRows implications;

  /** By variable, its other constraints, each with the index of what a flip adds to the slack. */
  private final IntRows occurrences;

  private final LongList effects = new LongList();

  /** By constraint, how far the true literals are above its degree. It is broken below 0. */
  private final long[] slacks;

  final IntList flips = new IntList();
  private final boolean[] isFlipped;

  /** It is all false except during {@link #flipOnly}. */
  private final boolean[] isWanted;

  /** The constraints that a flip has broken. A later one may have mended them. */
  private final IntList suspects = new IntList();

  /** The engine has propagated all that it knows, and the reference is a model of it. */
  FlippedModel(Engine engine, Model reference) {
    this.problem = engine.export();
    this.reference = reference;
    this.implications = new IntRows(problem.variableCount());
    this.occurrences = new IntRows(problem.variableCount());
    this.fixed = new boolean[problem.variableCount()];
    this.isFlipped = new boolean[problem.variableCount()];
    this.isWanted = new boolean[problem.variableCount()];
    this.slacks = new long[problem.clauseCount() + problem.linears().size()];
    effects.add(1);
    effects.add(-1);
    for (int variable = 0; variable < problem.variableCount(); variable++) {
      fixed[variable] = engine.isTrue(reference.literalOf(variable));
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
    int start = problem.clauseStart(clause);
    if (problem.clauseStart(clause + 1) - start == 2) {
      for (int side = 0; side < 2; side++) {
        if (reference.isTrue(literals[start + side])) {
          implications.add(Lit.variable(literals[start + side]), literals[start + 1 - side]);
        }
      }
      return;
    }
    slacks[clause] = -1;
    for (int at = start; at < problem.clauseStart(clause + 1); at++) {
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
    return fixed[variable];
  }

  void fix(int variable) {
    fixed[variable] = true;
  }

  /** Flips a variable that is not fixed, unless it is flipped already. */
  void flip(int variable) {
    if (isFlipped[variable]) {
      return;
    }
    flips.add(variable);
    toggle(variable);
  }

  /** Makes these the flips. Its work is only for those that come or go. */
  void flipOnly(IntList variables) {
    for (int i = 0; i < variables.size(); i++) {
      isWanted[variables.get(i)] = true;
      flip(variables.get(i));
    }
    for (int i = 0; i < flips.size(); i++) {
      if (!isWanted[flips.get(i)]) {
        toggle(flips.get(i));
      }
      isWanted[flips.get(i)] = false;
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
    isFlipped[variable] = !isFlipped[variable];
    long sign = isFlipped[variable] ? 1 : -1;
    int[] row = occurrences.row(variable);
    for (int at = 1; at < row[0]; at += 2) {
      int constraint = row[at];
      long before = slacks[constraint];
      long after = before + sign * effects.get(row[at + 1]);
      slacks[constraint] = after;
      if (before >= 0 && after < 0) {
        suspects.add(constraint);
      }
    }
  }

  /**
   * Makes each flip that is the only allowed way to mend a broken constraint.
   *
   * @return SATISFIED if no constraint is broken then, REFUTED if one cannot be mended, and
   *     OUT_OF_BUDGET if it would take a choice to go on
   */
  Outcome makeForcedFlips(IntPredicate allowed) {
    int nextFlip = 0;
    int nextSuspect = 0;
    while (nextFlip < flips.size() || nextSuspect < suspects.size()) {
      boolean canGoOn =
          nextFlip < flips.size()
              ? flipImplied(flips.get(nextFlip++), allowed)
              : flipOnlyMender(suspects.get(nextSuspect++), allowed);
      if (!canGoOn) {
        return Outcome.REFUTED;
      }
    }
    return broken().isEmpty() ? Outcome.SATISFIED : Outcome.OUT_OF_BUDGET;
  }

  private boolean flipImplied(int flipped, IntPredicate allowed) {
    int[] row = implications.row(flipped);
    for (int at = 1; at < row[0]; at++) {
      int variable = Lit.variable(row[at]);
      if (reference.isTrue(row[at]) == isFlipped[variable]) {
        if (!mayFlip(variable, allowed)) {
          return false;
        }
        flip(variable);
      }
    }
    return true;
  }

  private boolean flipOnlyMender(int constraint, IntPredicate allowed) {
    if (slacks[constraint] >= 0) {
      return true;
    }
    IntList menders = new IntList();
    addMenders(constraint, allowed, menders);
    if (menders.size() == 1) {
      flip(menders.get(0));
    }
    return !menders.isEmpty();
  }

  /**
   * The allowed variables whose flips would help to mend a broken constraint. It passes over the
   * clauses of two, which an engine's propagation leaves unbroken.
   */
  IntList menders(IntPredicate allowed) {
    IntList broken = broken();
    IntList menders = new IntList();
    for (int i = 0; i < broken.size(); i++) {
      addMenders(broken.get(i), allowed, menders);
    }
    return menders;
  }

  private IntList broken() {
    return suspects.where(constraint -> slacks[constraint] < 0);
  }

  private void addMenders(int constraint, IntPredicate allowed, IntList menders) {
    int[] literals =
        constraint < problem.clauseCount()
            ? problem.clause(constraint)
            : problem.linears().get(constraint - problem.clauseCount()).literals;
    for (int literal : literals) {
      if (!reference.isTrue(literal) && mayFlip(Lit.variable(literal), allowed)) {
        menders.add(Lit.variable(literal));
      }
    }
  }

  private boolean mayFlip(int variable, IntPredicate allowed) {
    return !isFlipped[variable] && !fixed[variable] && allowed.test(variable);
  }
}
