package org.lexcudf.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.PlanReport;
import org.lexcudf.Questions;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.explain.Refutation;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.testing.Balances;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;
import org.lexcudf.testing.checkers.ExplanationChecker;

/** Ordered choices and ordered weighted regrets, against brute force. */
class PreferencesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 500);
  private static final int NOT_MET = 1000;

  /** A formula by the table of docs/criteria.md. The tighter its operator, the higher it binds. */
  private record Wish(String text, int binding, int degrees, ToIntFunction<List<Pkg>> degree) {
    String inside(int outer) {
      return binding < outer ? "(" + text + ")" : text;
    }

    int of(List<Pkg> state) {
      return Math.min(NOT_MET, degree.applyAsInt(state));
    }
  }

  private static Wish wish(Random random, Scenario scenario, int depth) {
    if (depth == 0) {
      Scenario.Need need =
          new Scenario.Need(
              Scenarios.pick(random, scenario.packages()).name(),
              Scenarios.pick(random, List.of("", "", "", ">=", "=", "<")),
              1 + random.nextInt(3));
      return new Wish(need.toString(), 5, 1, state -> Scenario.has(state, need) ? 1 : NOT_MET);
    }
    Wish p = wish(random, scenario, random.nextInt(depth));
    Wish q = wish(random, scenario, depth - 1);
    int greater = Math.max(p.degrees, q.degrees);
    return switch (random.nextInt(6)) {
      case 0 -> new Wish("not " + q.inside(4), 4, 1, state -> q.of(state) == NOT_MET ? 1 : NOT_MET);
      case 1 ->
          new Wish(
              p.inside(3) + " and " + q.inside(3),
              3,
              greater,
              state -> Math.max(p.of(state), q.of(state)));
      case 2 ->
          new Wish(
              p.inside(2) + " or " + q.inside(2),
              2,
              greater,
              state -> Math.min(p.of(state), q.of(state)));
      case 3 ->
          new Wish(
              p.inside(2) + " implies " + q.inside(1),
              1,
              q.degrees,
              state -> p.of(state) == NOT_MET ? 1 : q.of(state));
      default ->
          new Wish(
              p.text + " else " + q.text,
              0,
              p.degrees + q.degrees,
              state -> p.of(state) < NOT_MET ? p.of(state) : p.degrees + q.of(state));
    };
  }

  @Test
  void theMostFormulasAreMetToTheBestDegrees() {
    int refuted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 9);
      List<Wish> wishes =
          Stream.generate(() -> wish(random, scenario, 1 + random.nextInt(3)))
              .limit(1 + random.nextInt(3))
              .toList();
      List<Yardstick> yardsticks = Yardstick.several(random, 1);
      boolean placedLast = random.nextBoolean();
      Function<List<Pkg>, long[]> costs =
          state -> {
            long[] met =
                IntStream.range(1, 20)
                    .mapToLong(
                        degree -> -wishes.stream().filter(wish -> wish.of(state) == degree).count())
                    .toArray();
            long[] others = Yardstick.costs(yardsticks, scenario, state);
            return placedLast ? Longs.concat(others, met) : Longs.concat(met, others);
          };
      Optional<long[]> optimum =
          scenario.solutions().stream()
              .filter(state -> wishes.stream().allMatch(wish -> wish.of(state) < NOT_MET))
              .map(costs)
              .min(Arrays::compare);

      Document plain = Documents.document(scenario.problem());
      Document document =
          plain.preferring(
              new RequestParser(plain, false).preferences(Lists.transform(wishes, Wish::text)));
      Operations operations =
          Documents.operations(
              document, Yardstick.criteria(yardsticks) + (placedLast ? ",preferences" : ""));
      String context = seed + " " + Lists.transform(wishes, Wish::text) + "\n" + scenario.text();
      if (operations.solve() instanceof SolveResult.Solved solved) {
        List<Pkg> state = scenario.state(solved.installation());
        assertArrayEquals(optimum.orElseThrow(), costs.apply(state), context);
        assertEquals(Lists.transform(wishes, wish -> wish.of(state)), solved.degrees(), context);
        assertTrue(
            new Questions(operations)
                .plan()
                .toString()
                .contains(
                    "Met to degree "
                        + wishes.get(0).of(state)
                        + " of "
                        + wishes.get(0).degrees
                        + ": "
                        + wishes.get(0).text),
            context);
      } else {
        assertTrue(optimum.isEmpty(), context);
        RefutationText refutation = new RefutationText((Refutation) operations.plan());
        new ExplanationChecker(document.problem().universe()).check(refutation.refutation);
        if (!scenario.solutions().isEmpty()) {
          refuted++;
          assertTrue(refutation.verdict().contains("meet the preference"), context);

          assertTrue(refutation.text(Palette.NONE).contains("reference \""), context);
        }
      }
    }
    assertTrue(refuted > 10, "only " + refuted);
  }

  @Test
  void aKeywordCanBeQuotedAndTheReasonIsThePreference() {
    CudfProblem problem =
        CudfProblem.parse(
                Documents.text(
                    "package: else; version: 1 / package: or; version: 1; depends: gone / request: x"))
            .ask(Wishes.none().prefer("'or' else \"else\" (>= 1)"));
    assertEquals(List.of(2), Solver.create().solve(problem).best().orElseThrow().degrees());
    assertEquals(
        List.of("the preference \"'or' else \"else\" (>= 1)\" is to be met"),
        Lists.transform(Solver.create().plan(problem).causes(), PlanReport.Cause::reason));
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> problem.ask(Wishes.none().prefer("'or' else else")))
            .getMessage()
            .startsWith("preference:1:11: unexpected \"else\""));
  }

  /** Equal weights are held against the plain sum, and steep ones against leximax over regrets. */
  @ParameterizedTest
  @CsvSource({
    "'4,2,1', owr",
    "'3,3,1', owr",
    "'2,1,1', owr",
    "'5,5,5', agregate",
    "'1000000,1000,1', leximax-regrets"
  })
  void orderedRegretsAreLeast(String list, String order) {
    List<Long> weights = Splitter.on(',').splitToStream(list).map(Long::valueOf).toList();
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 10);
      List<Yardstick> three = Yardstick.several(random, 3);
      List<Yardstick> last = Yardstick.several(random, 1);
      List<List<Pkg>> solutions = scenario.solutions();
      if (solutions.isEmpty()) {
        continue;
      }
      List<long[]> costs =
          solutions.stream().map(state -> Yardstick.costs(three, scenario, state)).toList();
      List<List<Pkg>> balanced =
          Balances.optimal(order, costs, weights).stream().mapToObj(solutions::get).toList();
      String criteria =
          "owr[" + Yardstick.criteria(three) + ";" + list + "]," + Yardstick.criteria(last);
      List<Pkg> found = scenario.state(Documents.solve(scenario.problem(), criteria).solution());
      String context = seed + " " + criteria + "\n" + scenario.text();
      assertTrue(balanced.contains(found), context);
      assertArrayEquals(
          balanced.stream()
              .map(state -> Yardstick.costs(last, scenario, state))
              .min(Arrays::compare)
              .orElseThrow(),
          Yardstick.costs(last, scenario, found),
          context);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      owr[-removed,-new;1,2]     # must not increase, but 2 follows 1
      owr[-removed,-new;1]       # a weight for each of its 2 regrets, but has 1
      owr[-removed,-new]         # but has 0
      owr[-removed,-new;1,0]     # must be positive
      leximax[-removed,-new;2,1] # only owr
      agregate[preferences,-new] # has no single value
      """)
  void wrongWeightsAreNamed(String criteria, String fault) {
    String message =
        assertThrows(InputException.class, () -> Criteria.parse(criteria)).getMessage();
    assertTrue(message.contains(fault), message);
  }
}
