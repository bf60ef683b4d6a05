package org.lexcudf.optimize.core;

import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/** Picks, among the engine's models, the one that a person expects. */
public final class TieBreak {
  /** Breaking ties must be cheap. Counting conflicts, not time, keeps the answer reproducible. */
  private static final int CONFLICT_BUDGET = 2000;

  private static final int BASE_WORK = 2_000_000;
  private static final int WORK_PER_VARIABLE = 2;

  private TieBreak() {}

  public static Model choose(Engine engine, PreferenceBrancher brancher, Model fallback) {
    BranchingHints hints = brancher.hints;
    engine.retract(0);
    Model preferred = search(engine, brancher, fallback);

    // An early alternative may have become needless through a later dependency, so look again for
    // a minimal model within this one.
    IntList doubtful = new IntList();
    engine.retract(0);
    for (int i = 0; i < hints.wishes.size(); i++) {
      int wish = hints.wishes.get(i);
      if (preferred.isTrue(wish)) {
        engine.addClause(wish);
      }
    }
    for (int i = 0; i < hints.optional.size(); i++) {
      int optional = hints.optional.get(i);
      if (preferred.isTrue(optional)) {
        doubtful.add(optional);
      } else {
        engine.addClause(Lit.not(optional));
      }
    }
    return search(engine, PreferenceBrancher.against(doubtful), preferred);
  }

  private static Model search(Engine engine, PreferenceBrancher brancher, Model fallback) {
    return isFound(engine, brancher, CONFLICT_BUDGET) ? engine.model() : fallback;
  }

  /** Searches as the brancher says, within a budget that is linear in the size of the problem. */
  public static boolean isFound(Engine engine, PreferenceBrancher brancher, int conflicts) {
    long work = BASE_WORK + (long) WORK_PER_VARIABLE * engine.variableCount();
    return engine.searchBriefly(conflicts, work, brancher) == Engine.Outcome.SATISFIED;
  }
}
