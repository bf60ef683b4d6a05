package org.lexcudf.engine;

import org.lexcudf.engine.Engine.Outcome;
import org.lexcudf.engine.propagation.Draft;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.SupportedClauses;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * Holds a model of an {@link Engine}'s constraints, and changes it to make one more literal true.
 *
 * <p>The engine propagates every assumption, and has to do so again when an earlier one is
 * retracted. Here an assumption is true in the model already, so making or retracting it costs
 * nothing, and a search visits only what has to change. In return it reasons less well.
 *
 * <p>While it is in use, constraints must reach the engine through it.
 */
public final class Repairer implements ConstraintSink {
  /** Learned clauses mostly speak of assumptions that are soon retracted, so few are kept. */
  private static final int MOST_LEARNED = 1000;

  private final Engine engine;
  private final Draft draft = new Draft();
  private final SupportedClauses clauses = new SupportedClauses(draft);
  private final DraftAnalysis analysis = new DraftAnalysis(draft, clauses);
  private final RepairSearch search;
  private int capacity;
  private int[] core = {};

  /** The engine is at level 0. */
  Repairer(Engine engine, Model model, Trail trail, Propagator propagator) {
    this.engine = engine;
    this.search = new RepairSearch(draft, clauses, analysis, propagator);
    reserve();
    for (int variable = 0; variable < engine.variableCount(); variable++) {
      draft.setInModel(model.literalOf(variable));
    }
    for (int position = 0; position < trail.size(); position++) {
      draft.hold(trail.literalAt(position), Trail.ROOT);
    }
    propagator.clauses.sendGivenTo(clauses::add);
  }

  private void reserve() {
    if (capacity < engine.variableCount()) {
      capacity = engine.variableCount() + engine.variableCount() / 4;
      draft.ensureVariables(capacity);
      clauses.ensureVariables(capacity);
      analysis.ensureVariables(capacity);
    }
  }

  /** The new variable is false in the model. */
  @Override
  public int newLiteral() {
    int literal = engine.newLiteral();
    reserve();
    draft.setInModel(Lit.not(literal));
    return literal;
  }

  /**
   * If the model breaks the clause, then the last literal is made true. That literal's negation
   * must be in no clause yet.
   */
  @Override
  public void addClause(int[] literals, int from, int to) {
    engine.addClause(literals, from, to);
    boolean holds = false;
    for (int i = from; i < to; i++) {
      holds |= draft.isInModel(literals[i]);
    }
    if (!holds) {
      clauses.forgetLearned();
      draft.setInModel(literals[to - 1]);
    }
    clauses.add(literals, from, to);
  }

  @Override
  public void addLinear(Linear constraint) {
    throw new UnsupportedOperationException("only clauses can be added during repairs");
  }

  public boolean isTrue(int literal) {
    return draft.values()[literal] > 0;
  }

  public Model model() {
    return draft.model();
  }

  /** Assumes a literal that is true in the model. */
  public void assume(int literal) {
    if (draft.values()[literal] == Draft.TRUE_IN_MODEL) {
      draft.hold(literal, Trail.ASSUMED);
    }
  }

  /** Retracts a literal, if it is assumed. */
  public void retract(int literal) {
    if (draft.values()[literal] == Draft.TRUE && draft.levelOf(literal) != Trail.ROOT) {
      draft.setInModel(literal);
    }
  }

  /**
   * Changes the model so that a literal is true beside the assumptions, and assumes it too. With
   * any other outcome, the model stays as it was. A refutation leaves a {@link #core}.
   */
  public Outcome obtain(int literal, int conflictBudget) {
    engine.poll();
    if (draft.values()[literal] == Draft.FALSE) {
      boolean isImpossible = draft.levelOf(literal) == Trail.ROOT;
      core = isImpossible ? new int[] {literal} : new int[] {literal, Lit.not(literal)};
      return Outcome.REFUTED;
    }
    Outcome outcome = isTrue(literal) ? Outcome.SATISFIED : search(literal, conflictBudget);
    int[] flips = outcome == Outcome.SATISFIED ? draft.flips.toArray() : new int[0];
    draft.discard();
    for (int flip : flips) {
      draft.setInModel(flip);
    }
    for (int flip : flips) {
      clauses.refile(Lit.not(flip));
    }
    assume(literal);
    return outcome;
  }

  private Outcome search(int literal, int conflictBudget) {
    if (clauses.learnedCount() > MOST_LEARNED) {
      clauses.forgetLearned();
    }
    search.start(literal);
    for (int conflicts = 0; !search.advance(); conflicts++) {
      if (!search.learn()) {
        core = analysis.core(search.conflict);
        return Outcome.REFUTED;
      } else if (conflicts == conflictBudget) {
        return Outcome.OUT_OF_BUDGET;
      }
      engine.countConflict();
    }
    return Outcome.SATISFIED;
  }

  /** After a refutation: the literal, and assumptions beside which it cannot hold. */
  public int[] core() {
    return core;
  }
}
