package org.lexcudf.optimize.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;
import org.lexcudf.testing.Scenarios;

/** Random knapsacks and covers, against brute force. */
class BranchAndBoundTest {
  private static final int VARIABLES = 11;

  private static WeightedSum sum(Random random, long largest) {
    WeightedSum.Builder sum = new WeightedSum.Builder();
    for (int variable = 1; variable <= VARIABLES; variable++) {
      if (random.nextInt(4) > 0) {
        sum.add(
            Lit.of(variable) + random.nextInt(2),
            BigInteger.valueOf(largest - random.nextLong(Math.min(largest, 30))));
      }
    }
    return sum.build();
  }

  /** Large numbers that differ by little are what rounding would confuse. */
  @ParameterizedTest
  @ValueSource(longs = {3, 30, 1_000_000, 1L << 45})
  void findsTheOptimum(long largest) {
    int searched = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = new PbProblem();
      problem.ensureVariables(VARIABLES + 1);
      for (int i = random.nextInt(5); i >= 0; i--) {
        WeightedSum load = sum(random, largest);
        Bounds.atMost(problem, load, load.offset().add(load.span().shiftRight(1)));
      }
      WeightedSum objective = sum(random, largest);
      List<Model> models =
          LongStream.range(0, 1 << VARIABLES)
              .mapToObj(bits -> new Model(BitSet.valueOf(new long[] {2 * bits + 1})))
              .filter(problem::holdsIn)
              .sorted(Comparator.comparing(objective::valueIn))
              .toList();
      if (!models.isEmpty()) {
        searched++;
        ObjectiveBounds bounds = new ObjectiveBounds(objective, Iterables.getLast(models));
        new BranchAndBound(problem, bounds, new StopSignal()).advance(Integer.MAX_VALUE);
        assertTrue(bounds.isClosed() && problem.holdsIn(bounds.best()), "seed " + seed);
        assertEquals(objective.valueIn(models.get(0)), bounds.upper(), "seed " + seed);
      }
    }
    assertTrue(searched > 300);
  }
}
