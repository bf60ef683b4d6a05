package org.lexcudf.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Change;
import org.lexcudf.model.Clause;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Property;
import org.lexcudf.solve.SolveResult;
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
          instanceof SolveResult.Solved best)) {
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
                  Plan.of(Documents.task(problem, Yardstick.criteria(yardsticks)), best),
                  List.of(new Demand(List.of(wanted), true)))
              .verdict(),
          "seed " + seed);
      seen.add(expected);

      Causes causes = new Causes(problem, criteria, best.installation());
      for (Change change : causes.changes()) {
        assertTrue(
            causes.chain(change.name()).stream()
                .allMatch(
                    cause -> isTrue(cause.reason(), scenario, scenario.state(best.installation()))),
            "seed " + seed);
      }
    }
    assertEquals(3, seen.size());
  }

  private static boolean isTrue(Reason reason, Scenario scenario, List<Pkg> after) {
    List<Pkg> before = scenario.installed();
    if (reason instanceof Reason.Needed needed) {
      return after.contains(scenario.packages().get(needed.clause().pkg()))
          && isMet(needed.clause(), scenario, after);
    } else if (reason instanceof Reason.Unmet unmet) {
      return !isMet(unmet.clause(), scenario, after)
          && isMet(unmet.clause(), scenario, before) == (unmet.lost() >= 0);
    } else if (reason instanceof Reason.Mended mended) {
      return isMet(mended.clause(), scenario, after)
          && isMet(mended.clause(), scenario, before) == (mended.lost() >= 0)
          && (mended.lost() < 0 || !after.contains(scenario.packages().get(mended.lost())));
    } else if (reason instanceof Reason.Displaced displaced) {
      Pkg owner = scenario.packages().get(displaced.owner());
      Pkg rival = scenario.packages().get(displaced.rival());
      return owner.conflicts().stream().anyMatch(rival::matches)
          && after.contains(owner) != after.contains(rival);
    }
    return true;
  }

  private static boolean isMet(Clause clause, Scenario scenario, List<Pkg> state) {
    Pkg owner = scenario.packages().get(clause.pkg());
    return Scenario.hasAny(
        state,
        (clause.property() == Property.DEPENDS ? owner.depends() : owner.recommends())
            .get(clause.index()));
  }
}
