package org.lexcudf.optimize.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class CoreGuidedTest {
  /** The portfolio runs it so. Each means of the search must bear being cut off. */
  @Test
  void aSearchInTinyRoundsReachesTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem =
          seed % 3 == 0 ? Formulas.problem(random, 12, 25) : Formulas.clausal(random, 12, 30);
      WeightedSum objective = Formulas.sum(random, 12, seed % 5);
      Engine engine = Engine.of(problem, Formulas.tuning(seed), new StopSignal());
      if (!engine.solve()) {
        continue;
      }
      ObjectiveBounds bounds = new ObjectiveBounds(objective, engine.model());
      CoreGuided search = new CoreGuided(engine, bounds, true);
      long work = 1;
      do {
        engine.limitWork(work++);
      } while (!search.advance());
      assertEquals(
          Formulas.models(problem).stream().map(objective::valueIn).min(Comparator.naturalOrder()),
          Optional.of(bounds.upper()),
          "seed " + seed);
    }
  }
}
