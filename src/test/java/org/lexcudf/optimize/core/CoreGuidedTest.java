package org.lexcudf.optimize.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Tuning;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.Model;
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

  /** Later criteria and the tie-break choose among these, so a kernel may lose none of them. */
  @Test
  void aSearchInTheKernelLeavesTheEngineWithExactlyTheOptimalModels() {
    Tuning alwaysTangled = new Tuning(0, 1, 1, 1, 1, 0, 0, -1, 0, true);
    for (int seed = 0; seed < 400; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 9, 6 + seed % 20);
      Engine engine = Engine.of(problem, alwaysTangled, new StopSignal());
      if (!engine.solve()) {
        continue;
      }
      Model best = engine.model();
      List<Model> optimal = Formulas.models(problem);
      for (int level = 0; level < 2; level++) {
        WeightedSum objective = Formulas.sum(random, 9, seed % 3);
        ObjectiveBounds bounds = new ObjectiveBounds(objective, best);
        CoreGuided.minimise(engine, bounds);
        best = bounds.best();
        BigInteger least = Collections.min(Lists.transform(optimal, objective::valueIn));
        optimal = optimal.stream().filter(each -> objective.valueIn(each).equals(least)).toList();

        List<List<Integer>> expected = Lists.transform(optimal, CoreGuidedTest::literalsOf);
        assertTrue(expected.contains(literalsOf(best)), "seed " + seed);
        assertEquals(
            expected,
            Formulas.assignments(9)
                .map(CoreGuidedTest::literalsOf)
                .filter(literals -> engine.solve(Ints.toArray(literals)))
                .toList(),
            "seed " + seed);
      }
    }
  }

  private static List<Integer> literalsOf(Model model) {
    return IntStream.rangeClosed(1, 9).mapToObj(model::literalOf).toList();
  }
}
