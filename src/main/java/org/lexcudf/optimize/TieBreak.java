package org.lexcudf.optimize;

import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Guide;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.Preferences;

/** Picks, among the engine's models, the one that a person expects. */
final class TieBreak {
  /** Taste must not cost much. Counting conflicts, not time, keeps the answer reproducible. */
  private static final int CONFLICT_BUDGET = 2000;

  private TieBreak() {}

  static Model choose(Engine engine, PbProblem problem, Preferences preferences, Model fallback) {
    engine.retract(0);
    Model preferred = search(engine, new Guide(problem, preferences), fallback);

    // An early alternative may have become needless through a later dependency, so look again for
    // a minimal model within this one.
    Preferences nothingNeedless = new Preferences();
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
        nothingNeedless.optional.add(optional);
      } else {
        engine.addClause(Lit.not(optional));
      }
    }
    return search(engine, new Guide(problem, nothingNeedless), preferred);
  }

  private static Model search(Engine engine, Guide guide, Model fallback) {
    return engine.search(CONFLICT_BUDGET, guide) == Engine.Outcome.SATISFIED
        ? engine.model()
        : fallback;
  }
}
