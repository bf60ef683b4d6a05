package org.lexcudf.optimize.linear;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.pb.Linear;

/**
 * Strengthens a relaxation. A constraint is a knapsack of its false literals; a <em>cover</em> is a
 * set of them that does not fit, and each other literal then gets the greatest weight that is
 * valid.
 */
final class CoverCuts {
  private static final double WORTHWHILE = 0.01;

  private CoverCuts() {}

  /** A consequence of the constraint that the relaxation's solution breaks, if one is found. */
  static Optional<Linear> separate(Linear constraint, Relaxation relaxation) {
    long[] sizes = constraint.coefficients;
    double[] packed =
        Arrays.stream(constraint.literals)
            .mapToDouble(literal -> 1 - relaxation.value(literal))
            .toArray();
    long capacity = Arrays.stream(sizes).sum() - constraint.degree;
    Comparator<Integer> fullestFirst =
        Comparator.comparingDouble((Integer i) -> -packed[i]).thenComparingLong(i -> -sizes[i]);
    List<Integer> order = IntStream.range(0, sizes.length).boxed().sorted(fullestFirst).toList();
    List<Integer> cover = new ArrayList<>();
    long load = 0;
    while (load <= capacity && cover.size() < sizes.length) {
      load += sizes[order.get(cover.size())];
      cover.add(order.get(cover.size()));
    }
    if (load <= capacity || capacity < 0) {
      return Optional.empty();
    }
    for (int k = cover.size() - 1; k >= 0; k--) {
      if (load - sizes[cover.get(k)] > capacity) {
        load -= sizes[cover.remove(k)];
      }
    }
    long[] weights = lift(cover, order, sizes, capacity);
    int limit = cover.size() - 1;
    int[] kept = IntStream.range(0, sizes.length).filter(i -> weights[i] > 0).toArray();
    if (Arrays.stream(kept).mapToDouble(i -> weights[i] * packed[i]).sum() < limit + WORTHWHILE) {
      return Optional.empty();
    }
    return Optional.of(
        new Linear(
            Arrays.stream(kept).map(i -> constraint.literals[i]).toArray(),
            Arrays.stream(kept).mapToLong(i -> weights[i]).toArray(),
            Arrays.stream(weights).sum() - limit));
  }

  /**
   * Lifts the other literals one at a time, with a table of the least size that reaches each total
   * weight (Zemel, 1989).
   */
  private static long[] lift(
      List<Integer> cover, List<Integer> order, long[] sizes, long capacity) {
    int limit = cover.size() - 1;
    long[] weights = new long[sizes.length];
    long[] leastSize = new long[limit + 1];
    Arrays.fill(leastSize, 1, limit + 1, Linear.MAX_TOTAL);
    for (int item : Iterables.concat(cover, order)) {
      if (weights[item] == 0) {
        int beside = limit;
        while (beside > 0 && leastSize[beside] + sizes[item] > capacity) {
          beside--;
        }
        int weight = cover.contains(item) ? 1 : limit - beside;
        weights[item] = weight;
        for (int total = limit; weight > 0 && total > 0; total--) {
          leastSize[total] =
              Math.min(leastSize[total], leastSize[Math.max(0, total - weight)] + sizes[item]);
        }
      }
    }
    return weights;
  }
}
