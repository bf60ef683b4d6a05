package org.lexcudf.optimize;

import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Guide;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.Preferences;

/** Picks, among the engine's models, the one that a person expects. */
final class TieBreak {
  /** Taste must not cost much. Counting conflicts, not time, keeps the answer reproducible. */
  private static final int CONFLICT_BUDGET = 2000;

  private static final int BASE_WORK = 2_000_000;
  private static final int WORK_PER_VARIABLE = 2;

  private TieBreak() {}

  static Model choose(Engine engine, Guide guide, Model fallback) {
    Preferences preferences = guide.preferences();
    engine.retract(0);
    Model preferred = search(engine, guide, fallback);

    // An early alternative may have become needless through a later dependency, so look again for
    // a minimal model within this one.
    IntList doubtful = new IntList();
    engine.retract(0);
    for (int i = 0; i < preferences.wishes.size(); i++) {
      int wish = preferences.wishes.get(i);
      if (preferred.isTrue(wish)) {
        engine.addClause(wish);
      }
    }
    for (int i = 0; i < preferences.optional.size(); i++) {
      int optional = preferences.optional.get(i);
      if (preferred.isTrue(optional)) {
        doubtful.add(optional);
      } else {
        engine.addClause(Lit.not(optional));
      }
    }
    return search(engine, Guide.against(doubtful), preferred);
  }

  private static Model search(Engine engine, Guide guide, Model fallback) {
    return isFound(engine, guide, CONFLICT_BUDGET) ? engine.model() : fallback;
  }

  /** Searches as the guide says, within a budget that is linear in the size of the problem. */
  static boolean isFound(Engine engine, Guide guide, int conflicts) {
    engine.limitWork(BASE_WORK + (long) WORK_PER_VARIABLE * engine.variableCount());
    Engine.Outcome outcome = engine.search(conflicts, guide);
    engine.limitWork(Engine.NO_LIMIT);
    return outcome == Engine.Outcome.SATISFIED;
  }
}
