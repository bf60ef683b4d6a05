package org.lexcudf.optimize.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class CoreShrinkerTest {
  @Test
  void onSmallProblemsTheResultIsAMinimalCore() {
    int shrunk = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 11, 10 + random.nextInt(20));
      List<Model> models = Formulas.models(problem);
      int[] core = Formulas.literals(random, 11, 11);
      if (models.isEmpty() || Formulas.canHold(Ints.asList(core), models)) {
        continue;
      }
      List<Integer> smaller =
          Ints.asList(CoreShrinker.shrink(core, Engine.of(problem, new StopSignal())));
      assertTrue(Ints.asList(core).containsAll(smaller));
      assertFalse(Formulas.canHold(smaller, models), "seed " + seed);
      for (int member : smaller) {
        assertTrue(
            Formulas.canHold(smaller.stream().filter(other -> other != member).toList(), models),
            "seed " + seed);
      }
      shrunk++;
    }
    assertTrue(shrunk > 100);
  }
}
