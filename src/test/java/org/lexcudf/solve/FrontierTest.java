package org.lexcudf.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Tuning;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenarios;

/** A solve that starts with a small part of the slice, as it does on a huge universe. */
class FrontierTest {
  /** Under this tuning, a universe of any size counts as huge. */
  private static final SearchOptions SMALL_START =
      SearchOptions.DEFAULT
          .withThreads(1)
          .with(new Tuning(1500, 30, 2000, 400, 100, 300_000, 3000, 30, 0, true));

  /** Notes the size of each slice, and the measures of each best solution so far. */
  private static final class Log implements SolveListener {
    final List<Integer> slices = new ArrayList<>();
    final List<List<BigInteger>> incumbents = new ArrayList<>();

    @Override
    public void finished(String stage, String size) {
      if (stage.equals("slice")) {
        slices.add(Integer.parseInt(size.split(" ", -1)[0]));
      }
    }

    @Override
    public void progressed(Incumbent incumbent) {
      incumbents.add(incumbent.measures().stream().map(TermMeasure::value).toList());
    }
  }

  /**
   * Each step needs its installed "old" or its "new", and conflicts with the former. The frontier
   * stops at each "new", since an installed package seems to do.
   */
  private static Problem staircase(int steps) {
    StringBuilder notation = new StringBuilder();
    for (int i = 0; i < steps; i++) {
      notation.append(
          "new%d 1; depends: old%2$d | new%2$d; conflicts: old%2$d / old%2$d 1; installed: true / "
              .formatted(i, i + 1));
    }
    return Documents.problem(
        Documents.text(notation + "new" + steps + " 1 / request; install: new0"));
  }

  private static SolveResult solve(Problem problem, String criteria, Log log) {
    return Documents.task(problem, criteria).with(SMALL_START, new StopSignal()).solve(log);
  }

  @Test
  void theFrontierWidensUntilTheOptimumIsInside() {
    Log log = new Log();
    assertEquals("3,4", Documents.measures(solve(staircase(3), "-removed,-new", log)));
    assertEquals(List.of(5, 6, 7, 7), log.slices);
  }

  @Test
  void afterSixRoundsTheWholeSliceIsTaken() {
    Log log = new Log();
    assertEquals("20,21", Documents.measures(solve(staircase(20), "-removed,-new", log)));
    assertEquals(List.of(22, 23, 24, 25, 26, 27, 41), log.slices);
  }

  @Test
  void aNewRoundNeverReplacesTheBestSolutionByAWorseOne() {
    int widened = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 500); seed++) {
      Problem problem = detours(Scenarios.seeded(seed));
      Log log = new Log();
      String criteria = "-sum(solution,size),-new";
      assertEquals(
          Documents.measures(Documents.solve(problem, criteria)),
          Documents.measures(solve(problem, criteria, log)),
          "seed " + seed);
      assertTrue(
          Comparators.isInOrder(
              Lists.reverse(log.incumbents),
              Comparators.lexicographical(Comparator.<BigInteger>naturalOrder())),
          "seed " + seed + ": " + log.incumbents);
      widened += log.slices.size() > 1 && log.incumbents.size() > 1 ? 1 : 0;
    }
    assertTrue(widened > 100, "only " + widened);
  }

  /**
   * Packages that may need an installed package or another, which looks cheap until its own needs
   * are known.
   */
  private static Problem detours(Random random) {
    StringBuilder notation = new StringBuilder("preamble; property: size: nat = [0] / ");
    int count = 8;
    for (int i = 0; i < count; i++) {
      notation.append("old%d 1; installed: true; size: %d / ".formatted(i, random.nextInt(20)));
      notation.append(
          "new%d 1; size: %d; depends: %s / "
              .formatted(i, random.nextInt(10), choice(random, count)));
    }
    return Documents.problem(
        Documents.text(
            notation
                + "goal 1; depends: "
                + String.join(
                    ", ", choice(random, count), choice(random, count), choice(random, count))
                + " / request; install: goal"));
  }

  private static String choice(Random random, int count) {
    return "old%d | old%d | new%d"
        .formatted(random.nextInt(count), random.nextInt(count), random.nextInt(count));
  }
}
