package org.lexcudf.explain.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;

class BreakageTest {
  @Test
  void findsWhatBruteForceFinds() {
    int found = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 4 + seed % 8);
      Set<Scenario.Pkg> expected = new HashSet<>(scenario.packages());
      scenario
          .states()
          .filter(Scenario::isConsistent)
          .forEach(state -> state.forEach(expected::remove));
      assertEquals(expected, broken(scenario), "seed " + seed);
      found += expected.size();
    }
    assertTrue(found > 300);
  }

  @Test
  void findsWhatSolvingForEachPackageFinds() {
    for (int seed = 0; seed < 20; seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 120);
      Problem bare =
          new Problem(scenario.problem().universe().withoutKeep(pkg -> true), Request.EMPTY);
      Set<Scenario.Pkg> expected =
          IntStream.range(0, 120)
              .filter(
                  pkg ->
                      Documents.solve(
                              new Problem(
                                  bare.universe(),
                                  Request.EMPTY.demanding(List.of(new Demand(List.of(pkg), true)))),
                              "none")
                          instanceof SolveResult.Impossible)
              .mapToObj(scenario.packages()::get)
              .collect(Collectors.toSet());
      assertEquals(expected, broken(scenario), "seed " + seed);
    }
  }

  private static Set<Scenario.Pkg> broken(Scenario scenario) {
    Universe universe = scenario.problem().universe();
    Breakage found =
        Documents.operations(Documents.document(scenario.problem()), "none")
            .installable(Optional.empty(), false)
            .parts()
            .get("");
    new ExplanationChecker(universe).check(found);
    return found.broken().stream()
        .map(broken -> scenario.packages().get(broken.pkg()))
        .collect(Collectors.toSet());
  }
}
