package org.lexcudf.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;

class OptimalityTest {
  @Test
  void reachesTheOptimumThatBruteForceFinds() {
    int solvable = 0;
    int problems = Integer.getInteger("seeds", 1500);
    for (int seed = 0; seed < problems; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 2 + random.nextInt(8));
      Problem problem = scenario.problem();
      List<List<Pkg>> solutions = scenario.solutions();
      solvable += solutions.isEmpty() ? 0 : 1;
      for (int i = 0; i < 3; i++) {
        List<Yardstick> yardsticks = Yardstick.several(random, 1 + random.nextInt(3));
        String context =
            "seed " + seed + ": " + Yardstick.criteria(yardsticks) + "\n" + scenario.text();
        SolveResult answer =
            Task.of(
                    Documents.document(problem),
                    Criteria.parse(Yardstick.criteria(yardsticks)),
                    SearchOptions.DEFAULT.with(Formulas.tuning(seed)),
                    new StopSignal())
                .solve(SolveListener.SILENT);
        if (solutions.isEmpty()) {
          assertInstanceOf(SolveResult.Impossible.class, answer, context);
          continue;
        }
        List<Pkg> state =
            scenario.state(
                assertInstanceOf(SolveResult.Solved.class, answer, context).installation());
        assertTrue(scenario.isSolution(state), context);
        long[] best =
            solutions.stream()
                .map(each -> Yardstick.costs(yardsticks, scenario, each))
                .min(Arrays::compare)
                .orElseThrow();
        assertArrayEquals(best, Yardstick.costs(yardsticks, scenario, state), context);
        assertEquals(
            yardsticks.stream()
                .map(each -> "" + each.measure(scenario, state))
                .collect(Collectors.joining(",")),
            Documents.measures(answer),
            context);
      }
    }
    assertTrue(solvable > problems / 3 && solvable < problems * 0.9, solvable + " solvable");
  }

  @Test
  void totalsBeyond64BitsDoNotWrap() {
    String big = "; size: " + Long.MAX_VALUE;
    Problem problem =
        Documents.problem(
            Documents.text(
                "preamble; property: size: int = [0] / a 1; depends: b, c"
                    + big
                    + " / a 2; depends: b"
                    + big
                    + " / b 1"
                    + big
                    + " / c 1"
                    + big
                    + " / request; install: a"));
    assertEquals(
        "18446744073709551614", Documents.measures(Documents.solve(problem, "-sum(size)")));
    assertEquals(
        "36893488147419103228", Documents.measures(Documents.solve(problem, "+sum(size)")));
  }

  @Test
  void aChainOfAMillionDependenciesIsSolved() {
    int length = 1_000_000;
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= length; i++) {
      text.append("package: p")
          .append(i)
          .append("\nversion: 1\n")
          .append(i < length ? "depends: p" + (i + 1) + "\n\n" : "\n");
    }
    Problem problem = Documents.problem(text + "request: \ninstall: p1\n");
    assertEquals("0," + length, Documents.measures(Documents.solve(problem, "paranoid")));

    Problem broken =
        new Problem(
            problem.universe(),
            new Request(
                problem.request().install(),
                List.of(Documents.item(problem.universe(), "p" + length)),
                List.of()));
    assertEquals("FAIL", Documents.measures(Documents.solve(broken, "paranoid")));
    assertEquals(
        List.of(),
        Refutation.brief(Documents.task(broken, "none")).core().facts(),
        "too costly to be brief");
  }

  @TestFactory
  Stream<DynamicTest> cornerCases() throws IOException {
    Path corners = Path.of("src/test/resources/corners");
    return Files.readAllLines(corners.resolve("cases.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> assertEquals(row[3], outcome(corners.resolve(row[1]), row[2]), row[4])));
  }

  private static String outcome(Path file, String criteria) throws IOException {
    try {
      return Documents.measures(
          Documents.solve(Documents.problem(Files.readString(file)), criteria));
    } catch (InputException e) {
      return "ERROR";
    }
  }
}
