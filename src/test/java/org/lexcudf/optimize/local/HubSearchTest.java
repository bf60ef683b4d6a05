package org.lexcudf.optimize.local;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class HubSearchTest {
  @Test
  void itsStepsStayValidNeverWorsenAndEndAtTheOptimum() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 12, 30);
      // Repeated clauses make hubs of some variables.
      for (int i = 0; i < 150; i++) {
        problem.addClause(problem.clause(i % 3));
      }
      List<WeightedSum> levels = List.of(Formulas.sum(random, 12, 1), Formulas.sum(random, 12, 3));
      Comparator<Model> order = (a, b) -> WeightedSum.compare(levels, a, b);
      List<Model> models = Formulas.models(problem);
      if (models.isEmpty()) {
        continue;
      }
      HubSearch search = new HubSearch(problem, levels, new StopSignal());
      Model model = Collections.max(models, order);
      for (int step = 0; step < 15; step++) {
        Model next = search.step(model, step < 3 ? 0 : 1);
        assertTrue(problem.holdsIn(next) && order.compare(next, model) <= 0, "seed " + seed);
        model = next;
      }
      assertEquals(0, order.compare(model, Collections.min(models, order)), "seed " + seed);
    }
  }
}
