package org.lexcudf.optimize.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slicer;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Scenarios;

class LocalSearchTest {
  @Test
  void stepsKeepAModelNeverWorsenItAndReachTheOptimumOfSmallProblems() {
    int optimal = 0;
    int solvable = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 150, 200);
      WeightedSum objective = Formulas.sum(random, 150, 0);
      Engine engine = Engine.of(problem, new StopSignal());
      if (!engine.solve()) {
        continue;
      }
      Model model = engine.model();
      LocalSearch search = new LocalSearch(problem, objective, new StopSignal());
      for (int step = 0; step < 30; step++) {
        Model next = search.step(model);
        assertTrue(
            problem.holdsIn(next)
                && objective.valueIn(next).compareTo(objective.valueIn(model)) <= 0,
            "seed " + seed);
        model = next;
      }
      solvable++;
      Model best = Optimizer.minimum(problem, objective, new StopSignal()).orElseThrow();
      optimal += objective.valueIn(model).equals(objective.valueIn(best)) ? 1 : 0;
    }
    assertTrue(solvable > 20 && optimal > 0.9 * solvable, optimal + " of " + solvable);
  }

  @Test
  void aSweepLeavesNoPackageOutThatWouldFit() {
    Problem problem = Documents.problem(HardProblems.endless());
    Criteria criteria = Criteria.parse("+count(solution)");
    Projection projection =
        Projection.of(Slicer.whole(problem, new StopSignal()), criteria, new StopSignal());
    Model model =
        Greedy.sweep(
                projection.pb(), projection.hints(), projection.costs().get(0), new StopSignal())
            .orElseThrow();
    assertTrue(projection.pb().holdsIn(model));
    for (int variable = 1; variable <= problem.universe().size(); variable++) {
      assertTrue(
          model.isTrue(Lit.of(variable))
              || !projection.pb().holdsIn(model.withFlipped(new int[] {variable})));
    }
  }
}
