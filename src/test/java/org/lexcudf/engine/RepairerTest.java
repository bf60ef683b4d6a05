package org.lexcudf.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.encode.Totalizer;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class RepairerTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final int VARIABLES = 12;

  @Test
  void everyOutcomeAgreesWithBruteForce() {
    Multiset<Engine.Outcome> outcomes = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, VARIABLES, 20 + random.nextInt(35));
      List<Model> models = Formulas.models(problem);
      if (models.isEmpty()) {
        continue;
      }
      Repairer repairer = Engine.of(problem, new StopSignal()).repairer();
      Set<Integer> assumed = new HashSet<>();
      for (int step = 0; step < 60; step++) {
        int literal = Formulas.literals(random, VARIABLES, 1)[0];
        if (random.nextInt(3) > 0) {
          repairer.retract(literal);
          assumed.remove(literal);
          continue;
        }
        Engine.Outcome outcome = repairer.obtain(literal, random.nextInt(4) == 0 ? 0 : 10_000);
        outcomes.add(outcome);
        if (outcome == Engine.Outcome.SATISFIED) {
          assumed.add(literal);
        } else if (outcome == Engine.Outcome.REFUTED) {
          List<Integer> core = Ints.asList(repairer.core());
          assertFalse(Formulas.canHold(core, models), "seed " + seed);
          assertTrue(core.stream().allMatch(each -> each == literal || assumed.contains(each)));
        }
        Model model = repairer.model();
        assertTrue(problem.holdsIn(model), "seed " + seed);
        assertTrue(assumed.stream().allMatch(model::isTrue), "seed " + seed);
      }
    }
    assertEquals(Set.of(Engine.Outcome.values()), outcomes.elementSet());
  }

  @Test
  void itAgreesWithTheEngineWhileCountersAreAdded() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 90, 230);
      Engine engine = Engine.of(problem, new StopSignal());
      if (!engine.solve()) {
        continue;
      }
      Repairer repairer = engine.repairer();
      for (int step = 0; step < 40; step++) {
        int[] inputs = Formulas.literals(random, 90, 14);
        int count = 2 + random.nextInt(3);
        int few = Lit.not(new Totalizer(inputs).atLeast(repairer, count));
        Engine oracle = Engine.of(problem, new StopSignal());
        oracle.addLinear(Linear.atLeast(inputs.length - count + 1, Lit.negated(inputs)));
        boolean obtained = repairer.obtain(few, Integer.MAX_VALUE) == Engine.Outcome.SATISFIED;
        assertEquals(oracle.solve(), obtained, "seed " + seed);
        assertTrue(engine.export().holdsIn(repairer.model()), "seed " + seed);
        repairer.retract(few);
      }
    }
  }
}
