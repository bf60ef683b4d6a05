package org.lexcudf.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.model.request.Problem;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;

class TieBreakTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          newest version # a 1 / a 3 / a 2 / request; install: a # a 3
          newest that fits # a 1 / a 2 / a 3 / a 4; depends: x / request; install: a < 9 # a 3
          first alternative # c 1 / b 1 / a 1; depends: b | c / request; install: a # a 1, b 1
          first alternative that works # a 1; depends: x | c | b / b 1 / c 1 / request; install: a # a 1, c 1
          the real package before a provider # p 1; provides: a / a 1 / request; install: a # a 1
          installed version stays # a 1; installed: true / a 2 / b 1; depends: a / request; install: b # a 1, b 1
          installed alternative is used # a 1; depends: b | c / b 1 / c 1; installed: true / request; install: a # a 1, c 1
          bystanders stay # a 1 / z 1; installed: true / request; install: a # a 1, z 1
          an alternative made needless goes # a 1; depends: b | c, d | x / b 1 / c 1 / d 1; depends: c / x 1; depends: y / y 1 / request; install: a # a 1, c 1, d 1
          a displaced version goes up # a 1; conflicts: b = 2 / b 1 / b 2; installed: true / b 3 / request; install: a # a 1, b 3
          """)
  void prefersWhatAPersonExpects(String rule, String document, String expected) {
    Problem problem = Documents.problem(Documents.text(document));
    assertEquals(expected, Documents.installed(problem, "none"), rule);
    assertEquals(expected, Documents.installed(problem, "paranoid"), rule);
  }

  @Test
  void takesTheFirstOfTheRecommendedAlternatives() {
    String document =
        "preamble; property: recommends: vpkgformula = [true!] / c 1 / b 1 / b 2 / a 1; recommends: b | c / request; install: a";
    assertEquals(
        "a 1, b 2",
        Documents.installed(Documents.problem(Documents.text(document)), "-unsat_recommends"));
  }

  @Test
  void installsNothingThatCouldBeLeftOut() {
    for (int seed = 0; seed < 500; seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 12);
      if (Documents.solve(scenario.problem(), "none") instanceof SolveResult.Solved solved) {
        List<Scenario.Pkg> state = scenario.state(solved.installation());
        for (Scenario.Pkg pkg : state) {
          if (scenario.installed().stream().noneMatch(old -> old.name().equals(pkg.name()))) {
            assertFalse(
                scenario.isSolution(state.stream().filter(other -> !other.equals(pkg)).toList()),
                "seed " + seed);
          }
        }
      }
    }
  }
}
