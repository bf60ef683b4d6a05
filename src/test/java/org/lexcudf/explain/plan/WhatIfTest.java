package org.lexcudf.explain.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Clause;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.schema.Property;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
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
                  new Plan(
                      Documents.task(problem, Yardstick.criteria(yardsticks)), best, Criteria.NONE),
                  problem.request().demanding(List.of(new Demand(List.of(wanted), true))))
              .verdict(),
          "seed " + seed);
      seen.add(expected);

      Causes causes = new Causes(problem, criteria, best.installation(), List.of());
      for (Change change : causes.partsOfAll(causes.changes())) {
        assertTrue(
            causes.chain(change).stream()
                .allMatch(
                    cause ->
                        isTrue(cause.trigger(), scenario, scenario.state(best.installation()))),
            "seed " + seed);
      }
    }
    assertEquals(3, seen.size());
  }

  private static boolean isTrue(Trigger trigger, Scenario scenario, List<Pkg> after) {
    List<Pkg> before = scenario.installed();
    if (trigger instanceof Trigger.Needed needed) {
      return after.contains(scenario.packages().get(needed.clause().pkg()))
          && isMet(needed.clause(), scenario, after);
    } else if (trigger instanceof Trigger.Unmet unmet) {
      return !isMet(unmet.clause(), scenario, after)
          && isMet(unmet.clause(), scenario, before) == (unmet.lost() >= 0);
    } else if (trigger instanceof Trigger.Mended mended) {
      return isMet(mended.clause(), scenario, after)
          && isMet(mended.clause(), scenario, before) == (mended.lost() >= 0)
          && (mended.lost() < 0 || !after.contains(scenario.packages().get(mended.lost())));
    } else if (trigger instanceof Trigger.Displaced displaced) {
      Pkg owner = scenario.packages().get(displaced.clause().pkg());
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
        (clause.relation() == Property.DEPENDS ? owner.depends() : owner.recommends())
            .get(clause.index()));
  }

  @Test
  void thePriceUnderABalanceIsMeasuredFromThePlansIdealPoint() {
    Multiset<WhatIf.Verdict> seen = HashMultiset.create();
    for (int seed = 0; seed < 600; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 8);
      List<Yardstick> yardsticks = Yardstick.several(random, 2);
      boolean regrets = seed % 2 == 0;
      Task task =
          Documents.task(
              scenario.problem(),
              (regrets ? "tchebycheff[" : "leximax[") + Yardstick.criteria(yardsticks) + "]");
      Pkg wanted = scenario.packages().get(0);
      if (scenario.solutions().stream().noneMatch(state -> state.contains(wanted))) {
        continue;
      }
      List<long[]> all =
          scenario.solutions().stream()
              .map(state -> Yardstick.costs(yardsticks, scenario, state))
              .toList();
      long[] ideal =
          IntStream.range(0, 2)
              .mapToLong(
                  i -> regrets ? all.stream().mapToLong(costs -> costs[i]).min().orElseThrow() : 0)
              .toArray();
      Function<List<Pkg>, long[]> rank =
          state -> {
            long[] costs = Yardstick.costs(yardsticks, scenario, state);
            return new long[] {
              Math.max(costs[0] - ideal[0], costs[1] - ideal[1]), costs[0] + costs[1]
            };
          };
      long[] best = scenario.solutions().stream().map(rank).min(Arrays::compare).orElseThrow();
      long[] with =
          scenario.solutions().stream()
              .filter(state -> state.contains(wanted))
              .map(rank)
              .min(Arrays::compare)
              .orElseThrow();
      WhatIf whatIf =
          new WhatIf(
              new Plan(task, (SolveResult.Solved) task.solve(SolveListener.SILENT), Criteria.NONE),
              task.problem().request().demanding(List.of(new Demand(List.of(0), true))));
      assertArrayEquals(
          with,
          rank.apply(scenario.state(whatIf.solution().orElseThrow().installation())),
          "seed " + seed);
      assertEquals(
          Arrays.equals(best, with) ? WhatIf.Verdict.EQUAL : WhatIf.Verdict.WORSE,
          whatIf.verdict(),
          "seed " + seed);
      seen.add(whatIf.verdict());
    }
    assertTrue(
        seen.count(WhatIf.Verdict.EQUAL) > 20 && seen.count(WhatIf.Verdict.WORSE) > 20,
        seen.toString());
  }
}
