package org.lexcudf.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Change;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Answer;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;

class WhatIfTest {
  @Test
  void verdictsAgreeWithBruteForceAndEveryChangeHasAChain() {
    Set<WhatIf.Verdict> seen = new HashSet<>();
    for (int seed = 0; seed < 500; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 8);
      Problem problem = scenario.problem();
      List<Yardstick> yardsticks = Yardstick.several(random, 2);
      Criteria criteria = Criteria.parse(Yardstick.criteria(yardsticks));
      if (!(Documents.solve(problem, Yardstick.criteria(yardsticks))
          instanceof Answer.Solved best)) {
        continue;
      }
      int wanted = random.nextInt(8);
      Pkg pkg = scenario.packages().get(wanted);
      long[] optimum = Yardstick.costs(yardsticks, scenario, scenario.state(best.installation()));
      WhatIf.Verdict expected =
          scenario.solutions().stream()
              .filter(state -> state.contains(pkg))
              .map(state -> Yardstick.costs(yardsticks, scenario, state))
              .min(Arrays::compare)
              .map(
                  costs ->
                      Arrays.equals(costs, optimum) ? WhatIf.Verdict.EQUAL : WhatIf.Verdict.WORSE)
              .orElse(WhatIf.Verdict.IMPOSSIBLE);
      assertEquals(
          expected,
          new WhatIf(
                  problem,
                  List.of(new Demand(List.of(wanted), true)),
                  criteria,
                  best,
                  new StopSignal())
              .verdict(),
          "seed " + seed);
      seen.add(expected);

      Causes causes =
          new Causes(problem, criteria, best.installation(), new Labels(problem.universe()));
      for (Change change : causes.changes()) {
        assertTrue(
            causes.chain(change.name()).stream()
                .noneMatch(cause -> cause.text().isEmpty() || causes.change(cause.name()) == null));
      }
    }
    assertEquals(3, seen.size());
  }
}
