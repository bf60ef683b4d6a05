package org.lexcudf.explain.ties;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.engine.Tuning;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.ties.OpenChoice.Alternative;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Change;
import org.lexcudf.model.request.Problem;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.report.text.TiesText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.testing.Balances;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;

class TiesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1200);

  /** Criteria, with the optimal solutions that their definitions give. */
  private record Order(String text, List<List<Pkg>> optima) {}

  /** Up to three levels, of which some are balances or sums. */
  private static Order order(Random random, Scenario scenario) {
    List<String> levels = new ArrayList<>();
    List<List<Pkg>> best = scenario.solutions();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      String kind =
          random.nextInt(3) > 0
              ? ""
              : Scenarios.pick(random, List.of("agregate", "leximax", "tchebycheff", "owr"));
      List<Yardstick> parts =
          random.nextInt(4) == 0 && kind.isEmpty()
              ? List.of(new Yardstick(1, Scenarios.pick(random, List.of("new", "changed")), ""))
              : Yardstick.several(random, kind.isEmpty() ? 1 : 2);
      String inside = Yardstick.criteria(parts);
      levels.add(
          kind.isEmpty() ? inside : kind + "[" + inside + (kind.equals("owr") ? ";3,1]" : "]"));
      best = best(best, kind, state -> Yardstick.costs(parts, scenario, state));
    }
    return new Order(String.join(",", levels), best);
  }

  private static List<List<Pkg>> best(
      List<List<Pkg>> states, String kind, Function<List<Pkg>, long[]> costs) {
    List<long[]> all = states.stream().map(costs).toList();
    List<Long> weights = kind.equals("owr") ? List.of(3L, 1L) : List.of(1L, 1L);
    BitSet optimal = Balances.optimal(kind, all, weights);
    return optimal.stream().mapToObj(states::get).toList();
  }

  private static Finding ties(Problem problem, String criteria, Tuning tuning, StopSignal stop) {
    return new Operations(
            Documents.document(problem),
            Criteria.parse(criteria),
            SearchOptions.DEFAULT.with(tuning).withThreads(1),
            stop,
            SolveListener.SILENT)
        .ties(undecided -> {});
  }

  private static Ties ties(String notation, String criteria) {
    Problem problem = Documents.problem(Documents.text(notation));
    return (Ties) ties(problem, criteria, Tuning.DEFAULT, new StopSignal());
  }

  private static Set<Integer> planned(Ties ties) {
    return Set.copyOf(Ints.asList(ties.plan().solved().installation().packages()));
  }

  /** The plan with an alternative's changes in the place of its own. */
  private static Set<Integer> taking(Ties ties, OpenChoice choice, Alternative alternative) {
    Set<Integer> state = new HashSet<>(planned(ties));
    for (Change change : choice.alternatives().get(0).changes()) {
      assertTrue(ties.plan().changes().contains(change));
      change.after().forEach(state::remove);
      state.addAll(change.before());
    }
    for (Change change : alternative.changes()) {
      assertTrue(state.containsAll(change.before()));
      change.before().forEach(state::remove);
      state.addAll(change.after());
    }
    return state;
  }

  private static List<Set<Integer>> alternatives(Ties ties) {
    return ties.choices().stream()
        .flatMap(
            choice ->
                choice.alternatives().stream().skip(1).map(each -> taking(ties, choice, each)))
        .toList();
  }

  private static Set<Integer> differing(Set<Integer> plan, Collection<Set<Integer>> others) {
    Set<Integer> packages = new HashSet<>();
    others.forEach(other -> packages.addAll(Sets.symmetricDifference(plan, other)));
    return packages;
  }

  private static Set<Integer> reportedOpen(Ties ties) {
    Set<Integer> open = differing(planned(ties), alternatives(ties));
    open.addAll(ties.addable());
    open.addAll(ties.removable());
    return open;
  }

  @Test
  void allThatItSaysAgreesWithBruteForce() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 2 + random.nextInt(8));
      Order order = order(random, scenario);
      String context = "seed " + seed + ": " + order.text() + "\n" + scenario.text();
      Finding finding =
          ties(scenario.problem(), order.text(), Formulas.tuning(seed), new StopSignal());
      if (order.optima().isEmpty()) {
        assertInstanceOf(Refutation.class, finding, context);
        continue;
      }
      Ties ties = (Ties) finding;
      Set<Set<Integer>> optima = new HashSet<>();
      for (List<Pkg> state : order.optima()) {
        optima.add(Set.copyOf(Lists.transform(state, scenario.packages()::indexOf)));
      }
      assertAll(context, () -> check(ties, optima));
      seen.add(ties.status().name());
      ties.choices().forEach(choice -> seen.add("choice"));
      ties.addable().forEach(pkg -> seen.add("addable"));
      ties.removable().forEach(pkg -> seen.add("removable"));
    }
    for (String kind : List.of("UNIQUE", "TIED", "choice", "addable", "removable")) {
      assertTrue(seen.count(kind) > SEEDS / 20, seen.toString());
    }
  }

  private static void check(Ties ties, Set<Set<Integer>> optima) {
    Set<Integer> plan = planned(ties);
    Set<Integer> open = differing(plan, optima);
    assertTrue(optima.contains(plan));
    assertEquals(optima.size() == 1 ? Ties.Status.UNIQUE : Ties.Status.TIED, ties.status());
    assertEquals(open, reportedOpen(ties));
    assertEquals(List.of(), ties.undecided());
    assertEquals(
        ties.plan().changes().stream()
            .filter(
                change ->
                    Collections.disjoint(
                        open,
                        Sets.symmetricDifference(
                            Set.copyOf(change.before()), Set.copyOf(change.after()))))
            .toList(),
        ties.forced());

    List<Set<Integer>> alternatives = alternatives(ties);
    assertTrue(optima.containsAll(alternatives) && !alternatives.contains(plan));
    assertEquals(alternatives.size(), Set.copyOf(alternatives).size());
    for (int pkg : plan) {
      assertEquals(
          optima.stream().anyMatch(other -> plan.containsAll(other) && !other.contains(pkg)),
          ties.removable().contains(pkg));
      if (!ties.removable().contains(pkg)) {
        checkOtherVersions(ties, pkg, optima);
      }
    }
    for (int pkg : ties.addable()) {
      assertTrue(
          !plan.contains(pkg)
              && Sets.cartesianProduct(optima, optima).stream()
                  .anyMatch(
                      pair ->
                          pair.get(0).containsAll(pair.get(1))
                              && Sets.difference(pair.get(0), pair.get(1)).contains(pkg)));
    }
  }

  /** A version that can take the place of a planned one is shown so, unless it is needless. */
  private static void checkOtherVersions(Ties ties, int pkg, Set<Set<Integer>> optima) {
    Universe universe = ties.plan().task().problem().universe();
    for (int other : universe.versionsOf(universe.nameOf(pkg))) {
      Predicate<Set<Integer>> replaces = state -> state.contains(other) && !state.contains(pkg);
      if (!planned(ties).contains(other) && !ties.addable().contains(other)) {
        assertEquals(
            optima.stream().anyMatch(replaces), alternatives(ties).stream().anyMatch(replaces));
      }
    }
  }

  /** A root with so many dependencies, each with two alternatives that bring a library. */
  private static String independentChoices(int count) {
    StringJoiner clauses = new StringJoiner(", ", "root 1; depends: ", "");
    StringBuilder others = new StringBuilder();
    for (int i = 0; i < count; i++) {
      clauses.add("a%1$d | b%1$d".formatted(i));
      others.append(
          " / a%1$d 1; depends: x%1$d / b%1$d 1; depends: y%1$d / x%1$d 1 / y%1$d 1".formatted(i));
    }
    return clauses + others.toString() + " / request; install: root";
  }

  @Test
  void independentChoicesAreListedAndNotMultiplied() {
    Ties ties = ties(independentChoices(2000), "paranoid");

    assertEquals(2000, ties.choices().size());
    assertEquals(1, ties.forced().size());
    for (OpenChoice choice : ties.choices()) {
      assertEquals(
          List.of(2, 2), Lists.transform(choice.alternatives(), each -> each.changes().size()));
    }
  }

  @Test
  void aSearchThatIsCutShortLeavesNoOpenPackageUnmentioned() {
    Problem problem = Documents.problem(Documents.text(independentChoices(150)));
    Set<String> stages = new HashSet<>();
    for (int patience = 0; !stages.contains("complete"); patience += 1 + patience / 300) {
      AtomicInteger looks = new AtomicInteger(patience);
      StopSignal stop =
          new StopSignal() {
            @Override
            protected boolean isCancelled() {
              return looks.getAndDecrement() <= 0;
            }
          };
      try {
        stages.add(stageOf((Ties) ties(problem, "paranoid", Tuning.DEFAULT, stop)));
      } catch (Stopped e) {
        stages.add("no plan");
      }
    }
    assertEquals(Set.of("no plan", "nothing decided", "some decided", "complete"), stages);
  }

  private static String stageOf(Ties ties) {
    String text = new TiesText(ties).text(Palette.NONE);
    assertEquals(ties.cutShort() != null, text.contains("cut short"), text);
    assertNotEquals(Ties.Status.UNIQUE, ties.status());
    if (ties.undecided() == null) {
      assertEquals(List.of(), ties.forced());
      return "nothing decided";
    }
    assertEquals(1, ties.forced().size());
    assertEquals(600, reportedOpen(ties).size() + ties.undecided().size());
    return ties.cutShort() == null ? "complete" : "some decided";
  }

  private static String withStrangers(int count, String fields) {
    return IntStream.range(0, count)
        .mapToObj(i -> " / s" + i + " 1" + fields)
        .collect(Collectors.joining("", "a 1", " / last 1 / request; install: a"));
  }

  @Test
  void theSearchForAddablePackagesEndsOnceThereAreMany() {
    Ties ties = ties(withStrangers(6000, ""), "-removed");

    assertTrue(ties.mayHaveMoreAddable() && ties.addable().size() < 200);
    assertEquals(1, ties.forced().size());
  }

  @Test
  void oneAddablePackageIsFoundAmongManyThatCannotBeHad() {
    Ties ties = ties(withStrangers(6000, "; conflicts: a"), "-removed");

    assertEquals(List.of(6001), ties.addable());
    assertFalse(ties.mayHaveMoreAddable());
  }

  @Test
  void eachCandidateOfAClauseIsAnAlternativeWithWhatItBrings() {
    Ties ties =
        ties(
            "app 1; depends: exim | mta / exim 1; provides: mta; depends: lib / lib 1"
                + " / postfix 1; provides: mta; depends: lib / smail 1; provides: mta; depends: old"
                + " / smail 2; provides: mta; depends: old / old 1 / big 1; provides: mta; depends: lib, old"
                + " / request; install: app",
            "-removed,-count(changed)");
    List<String> lines = new TiesText(ties).text(Palette.NONE).lines().toList();

    assertEquals("Of the plan's 3 changes, 1 is in every optimal solution.", lines.get(1));
    assertEquals(
        List.of(
            "1. exim: app 1 depends on exim | mta",
            "   plan  install exim 1; also install lib 1",
            "   or    install postfix 1; also install lib 1",
            "   or    install smail 1..2 (any one); also install old 1"),
        lines.subList(3, lines.size()));
  }
}
