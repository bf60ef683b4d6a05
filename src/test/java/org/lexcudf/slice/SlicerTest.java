package org.lexcudf.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.project.Projection;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;

class SlicerTest {
  @Test
  void theSliceHasTheOptimumOfTheWhole() {
    int smaller = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 10 + random.nextInt(40));
      Problem problem = scenario.problem();
      Criteria criteria = Criteria.parse(Yardstick.criteria(Yardstick.several(random, 2)));
      Slice slice = Slicer.slice(problem, criteria, new StopSignal());
      smaller += slice.size() < scenario.packages().size() ? 1 : 0;
      assertEquals(
          optimum(Slicer.whole(problem, new StopSignal()), criteria),
          optimum(slice, criteria),
          "seed " + seed);
    }
    assertTrue(smaller > 200, smaller + " slices were smaller");
  }

  private static Optional<List<BigInteger>> optimum(Slice slice, Criteria criteria) {
    Projection projection = Projection.of(slice, criteria, new StopSignal());
    List<Goal> goals = projection.costs().stream().map(costs -> Goal.plain(costs.get(0))).toList();
    AtomicReference<SearchProgress> last = new AtomicReference<>();
    Optimizer.optimize(
        projection.pb(),
        goals,
        projection.hints(),
        SearchOptions.DEFAULT,
        new StopSignal(),
        last::set);
    return Optional.ofNullable(last.get())
        .map(
            progress ->
                new Measurer(slice.problem(), Projection.decode(slice, progress.best()))
                    .measure(criteria));
  }
}
