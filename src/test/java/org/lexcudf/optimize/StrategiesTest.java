package org.lexcudf.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.optimize.multi.Balancer;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.multi.ParetoFront;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.testing.Balances;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class StrategiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 250);

  private static Optional<Model> optimum(
      PbProblem problem, List<Goal> goals, SearchOptions options) {
    AtomicReference<SearchProgress> last = new AtomicReference<>();
    BranchingHints hints = new BranchingHints();
    IntStream.range(1, problem.variableCount())
        .forEach(variable -> hints.optional.add(Lit.of(variable)));
    Optimizer.optimize(problem, goals, hints, options, new StopSignal(), last::set);
    assertTrue(
        last.get() == null
            || (last.get().proven() == goals.size() && problem.holdsIn(last.get().best())));
    return Optional.ofNullable(last.get()).map(SearchProgress::best);
  }

  private static BigInteger[] values(List<WeightedSum> sums, Model model) {
    return sums.stream().map(sum -> sum.valueIn(model)).toArray(BigInteger[]::new);
  }

  private static List<WeightedSum> sums(Random random, int count, int variables, int bits) {
    return IntStream.range(0, count).mapToObj(i -> Formulas.sum(random, variables, bits)).toList();
  }

  private static void assertOptimal(
      PbProblem problem, List<WeightedSum> levels, SearchOptions options, int seed) {
    assertEquals(
        Formulas.models(problem).stream()
            .map(model -> values(levels, model))
            .min(Arrays::compare)
            .map(List::of),
        optimum(
                problem,
                levels.stream().map(Goal::plain).toList(),
                options.with(Formulas.tuning(seed)))
            .map(model -> List.of(values(levels, model))),
        "seed " + seed);
  }

  @ParameterizedTest
  @EnumSource(SearchOptions.Method.class)
  void everyStrategyReachesTheLexicographicOptimum(SearchOptions.Method method) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 10, 10 + random.nextInt(30));
      List<WeightedSum> levels =
          sums(random, 1 + random.nextInt(4), 10, List.of(0, 1, 3, 40, 70).get(seed % 5));
      assertOptimal(problem, levels, SearchOptions.DEFAULT.with(method), seed);
    }
  }

  /** Only problems without general linear constraints are given to the repairer. */
  @Test
  void repairsCliquesAndShrinkingKeepTheOptimumOfEveryLevel() {
    for (int seed = 1; seed < 4 * SEEDS; seed += 2) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 12, 10 + random.nextInt(35));
      List<WeightedSum> levels = sums(random, 3, 12, List.of(0, 2, 70).get(seed % 3));
      assertOptimal(problem, levels, SearchOptions.DEFAULT, seed);
    }
  }

  /** The cores of these problems are large enough to be shrunk. */
  @Test
  void repairsCliquesAndShrinkingAgreeWithPlainSearchOnLargerProblems() {
    for (int seed = 1; seed < 24; seed += 2) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.clausal(random, 70, 170);
      List<WeightedSum> levels = sums(random, 2, 70, seed % 3);
      List<Goal> goals = levels.stream().map(Goal::plain).toList();
      SearchOptions plain = SearchOptions.DEFAULT.with(SearchOptions.Method.ITERATIVE);
      assertEquals(
          optimum(problem, goals, plain).map(model -> List.of(values(levels, model))),
          optimum(problem, goals, SearchOptions.DEFAULT.with(Formulas.tuning(seed)))
              .map(model -> List.of(values(levels, model))),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(SearchOptions.Method.class)
  void theyAgreeBeyondBruteForce(SearchOptions.Method method) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 45, 110);
      List<WeightedSum> levels = sums(random, 2, 45, seed % 4);
      List<Goal> goals = levels.stream().map(Goal::plain).toList();
      SearchOptions other =
          SearchOptions.DEFAULT.with(
              method == SearchOptions.Method.CORE
                  ? SearchOptions.Method.ITERATIVE
                  : SearchOptions.Method.CORE);
      assertEquals(
          optimum(problem, goals, other).map(model -> List.of(values(levels, model))),
          optimum(problem, goals, SearchOptions.DEFAULT.with(method).with(Formulas.tuning(seed)))
              .map(model -> List.of(values(levels, model))),
          "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Balancer.Order.class)
  void balancesReachTheOptimumBetweenOtherLevels(Balancer.Order balance) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 10, 5 + random.nextInt(20));
      List<WeightedSum> around = sums(random, 2, 3, 0);
      List<WeightedSum> costs = sums(random, 1 + random.nextInt(4), 10, seed % 4);
      List<Long> weights =
          costs.stream().map(cost -> random.nextBoolean() ? 1L : random.nextInt(4)).toList();
      boolean leximax = seed % 3 == 0;
      Goal goal =
          new Goal(
              leximax ? Goal.Kind.LEXIMAX : Goal.Kind.TCHEBYCHEFF,
              costs,
              weights.stream().map(BigInteger::valueOf).toList());
      List<Model> models = Formulas.models(problem);
      if (models.isEmpty()) {
        continue;
      }
      List<Model> balanced =
          best(leximax ? "leximax" : "tchebycheff", least(around.get(0), models), costs, weights);
      Model found =
          optimum(
                  problem,
                  List.of(Goal.plain(around.get(0)), goal, Goal.plain(around.get(1))),
                  SearchOptions.DEFAULT.with(balance).with(Formulas.tuning(seed)))
              .orElseThrow();
      assertTrue(
          least(around.get(1), balanced).stream()
              .anyMatch(model -> literalsOf(model, 10).equals(literalsOf(found, 10))),
          "seed " + seed);
    }
  }

  private static List<Model> least(WeightedSum sum, List<Model> models) {
    BigInteger least = Collections.min(Lists.transform(models, sum::valueIn));
    return models.stream().filter(model -> sum.valueIn(model).equals(least)).toList();
  }

  /** The models that {@link Balances} finds optimal. */
  private static List<Model> best(
      String kind, List<Model> models, List<WeightedSum> costs, List<Long> weights) {
    List<long[]> vectors =
        models.stream()
            .map(
                model ->
                    Stream.of(values(costs, model)).mapToLong(BigInteger::longValueExact).toArray())
            .toList();
    return Balances.optimal(kind, vectors, weights).stream().mapToObj(models::get).toList();
  }

  private static List<Integer> literalsOf(Model model, int variables) {
    return IntStream.rangeClosed(1, variables).mapToObj(model::literalOf).toList();
  }

  @Test
  void theFrontIsTheSetOfUndominatedValues() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 9, 5 + random.nextInt(25));
      List<WeightedSum> costs = sums(random, 2 + seed % 2, 9, List.of(0, 2, 20).get(seed % 3));
      Set<List<BigInteger>> expected =
          best("front", Formulas.models(problem), costs, List.of()).stream()
              .map(model -> List.of(values(costs, model)))
              .collect(Collectors.toSet());
      List<List<BigInteger>> found = new ArrayList<>();
      ParetoFront.list(
          problem,
          costs,
          seed % 2 == 0 ? null : new BranchingHints(),
          new StopSignal(),
          model -> found.add(List.of(values(costs, model))));
      assertEquals(expected, Set.copyOf(found), "seed " + seed);
      assertEquals(expected.size(), found.size());
    }
  }

  @Test
  void thePortfolioCountsPigeonsAndGivesOneAnswerOnAnyNumberOfThreads() {
    SearchOptions portfolio = SearchOptions.DEFAULT.with(SearchOptions.Method.PORTFOLIO);
    assertEquals(Optional.empty(), optimum(Formulas.pigeons(50, 49), List.of(), portfolio));
    Random random = new Random(2);
    PbProblem problem = Formulas.problem(random, 90, 120);
    List<Goal> goals = List.of(Goal.plain(Formulas.sum(random, 90, 3)));
    Function<Integer, List<Integer>> answer =
        threads ->
            literalsOf(optimum(problem, goals, portfolio.withThreads(threads)).orElseThrow(), 90);
    assertEquals(answer.apply(1), answer.apply(2));
  }

  /** Each hub is independent, so the optimum is known: the lighter of its two sides gives way. */
  @Test
  void hubsAndLongFailuresLeaveTheOptimumExact() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = new PbProblem();
      WeightedSum.Builder cost = new WeightedSum.Builder();
      long expected = 0;
      for (int hub = 0; hub < 4; hub++) {
        int side = problem.newLiteral();
        long one = addSide(problem, cost, side, hub == 0, random);
        long other = addSide(problem, cost, Lit.not(side), false, random);
        expected += hub == 0 ? one : Math.min(one, other);
      }
      WeightedSum goal = cost.build();
      assertEquals(
          expected,
          goal.valueIn(
                  optimum(problem, List.of(Goal.plain(goal)), SearchOptions.DEFAULT).orElseThrow())
              .longValueExact(),
          "seed " + seed);
    }
  }

  /**
   * Adds soft literals that need the literal, and returns their total weight. If the side is
   * doomed, the literal is impossible, which shows only at the end of a long chain.
   */
  private static long addSide(
      PbProblem problem, WeightedSum.Builder cost, int needed, boolean doomed, Random random) {
    int link = needed;
    for (int i = 0; doomed && i < 2000; i++) {
      int next = problem.newLiteral();
      problem.addClause(Lit.not(link), next);
      link = next;
    }
    if (doomed) {
      int clash = problem.newLiteral();
      problem.addClause(Lit.not(link), clash);
      problem.addClause(Lit.not(link), Lit.not(clash));
    }
    long total = 0;
    for (int i = 20 + random.nextInt(100); i > 0; i--) {
      int soft = problem.newLiteral();
      int weight = 3 + random.nextInt(3);
      problem.addClause(Lit.not(soft), needed);
      cost.add(Lit.not(soft), BigInteger.valueOf(weight));
      total += weight;
    }
    return total;
  }
}
