package org.lexcudf.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.lexcudf.base.StopSignal;
import org.lexcudf.optimize.core.SearchProgress;
import org.lexcudf.optimize.multi.Balancer;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.multi.ParetoFront;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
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
      List<BigInteger> weights =
          costs.stream()
              .map(cost -> BigInteger.valueOf(random.nextBoolean() ? 1 : random.nextInt(4)))
              .toList();
      Goal goal =
          new Goal(seed % 3 == 0 ? Goal.Kind.LEXIMAX : Goal.Kind.TCHEBYCHEFF, costs, weights);
      List<Model> models = Formulas.models(problem);
      if (models.isEmpty()) {
        continue;
      }
      BigInteger first =
          models.stream().map(around.get(0)::valueIn).min(Comparator.naturalOrder()).orElseThrow();
      List<Model> rivals =
          models.stream().filter(model -> around.get(0).valueIn(model).equals(first)).toList();
      List<BigInteger> ideal =
          costs.stream()
              .map(
                  cost ->
                      rivals.stream()
                          .map(cost::valueIn)
                          .min(Comparator.naturalOrder())
                          .orElseThrow())
              .toList();
      Function<Model, BigInteger[]> key =
          model ->
              Stream.of(
                      Stream.of(around.get(0).valueIn(model)),
                      balanceKey(goal, ideal, model),
                      Stream.of(around.get(1).valueIn(model)))
                  .flatMap(part -> part)
                  .toArray(BigInteger[]::new);
      Model found =
          optimum(
                  problem,
                  List.of(Goal.plain(around.get(0)), goal, Goal.plain(around.get(1))),
                  SearchOptions.DEFAULT.with(balance).with(Formulas.tuning(seed)))
              .orElseThrow();
      assertArrayEquals(
          rivals.stream().map(key).min(Arrays::compare).orElseThrow(),
          key.apply(found),
          "seed " + seed);
    }
  }

  private static Stream<BigInteger> balanceKey(Goal goal, List<BigInteger> ideal, Model model) {
    BigInteger[] values = values(goal.costs(), model);
    boolean regrets = goal.kind() == Goal.Kind.TCHEBYCHEFF;
    Stream<BigInteger> loads =
        IntStream.range(0, values.length)
            .mapToObj(
                i ->
                    goal.weights()
                        .get(i)
                        .multiply(regrets ? values[i].subtract(ideal.get(i)) : values[i]))
            .sorted(Comparator.reverseOrder());
    return regrets
        ? Stream.concat(
            loads.limit(1),
            Stream.of(Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::add)))
        : loads;
  }

  @Test
  void theFrontIsTheSetOfUndominatedValues() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 9, 5 + random.nextInt(25));
      List<WeightedSum> costs = sums(random, 2 + seed % 2, 9, List.of(0, 2, 20).get(seed % 3));
      Set<List<BigInteger>> all =
          Formulas.models(problem).stream()
              .map(model -> List.of(values(costs, model)))
              .collect(Collectors.toSet());
      Set<List<BigInteger>> expected =
          all.stream()
              .filter(
                  point ->
                      all.stream()
                          .noneMatch(
                              other ->
                                  !other.equals(point)
                                      && IntStream.range(0, costs.size())
                                          .allMatch(
                                              i -> other.get(i).compareTo(point.get(i)) <= 0)))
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
        threads -> {
          Model model = optimum(problem, goals, portfolio.withThreads(threads)).orElseThrow();
          return IntStream.rangeClosed(1, 90).mapToObj(model::literalOf).toList();
        };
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
   * Adds soft literals that need the literal, and returns their total. A doomed side fails late.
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
