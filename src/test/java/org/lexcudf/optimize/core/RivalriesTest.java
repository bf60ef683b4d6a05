package org.lexcudf.optimize.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class RivalriesTest {
  @Test
  void noModelHasTwoRivals() {
    int pairs = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 10, 10);
      for (int i = 0; i < seed % 16; i++) {
        problem.addClause(Formulas.literals(random, 10, 2));
      }
      List<Model> models = Formulas.models(problem);
      int[] literals = Formulas.literals(random, 10, 8);

      int[][] rivals =
          Rivalries.among(literals, Engine.of(problem, Formulas.tuning(seed), new StopSignal()));

      for (int first = 0; first < literals.length; first++) {
        for (int second : rivals[first]) {
          pairs++;
          assertTrue(first != second && Ints.contains(rivals[second], first), "seed " + seed);
          for (Model model : models) {
            assertFalse(
                model.isTrue(literals[first]) && model.isTrue(literals[second]), "seed " + seed);
          }
        }
      }
    }
    assertTrue(pairs > 500, "only " + pairs);
  }

  @Test
  void aRivalIsInheritedAlongAChainOfAnyLength() {
    PbProblem problem = new PbProblem();
    int rival = problem.newLiteral();
    int link = problem.newLiteral();
    problem.addClause(Lit.not(link), Lit.not(rival));
    for (int i = 0; i < 100_000; i++) {
      int next = problem.newLiteral();
      problem.addClause(Lit.not(next), link);
      link = next;
    }

    int[][] rivals = Rivalries.among(new int[] {link, rival}, Engine.of(problem, new StopSignal()));

    assertEquals(List.of(1), Ints.asList(rivals[0]));
  }
}
