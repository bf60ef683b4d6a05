package org.lexcudf.optimize.multi;

import com.google.common.primitives.Doubles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses weights for a weighted sum of loads. Any choice is sound; a good one is quick. */
final class WeightedSumSearch {
  /** How many mixtures to compare. Small whole weights keep core-guided search fast. */
  private static final int CANDIDATES = 400;

  private static final int MAX_TOTAL = 24;

  private WeightedSumSearch() {}

  /** Multiples of the scales that put the nearest point as far from the origin as can be. */
  static List<BigInteger> hardest(
      List<Tradeoff.Point> points, List<BigInteger> origin, List<BigInteger> scales) {
    return hardest(points, origin, scales, mixture -> 1.0 / Arrays.stream(mixture).sum());
  }

  /** The same for a goal that each sum bounds only after being scaled by its mixture's share. */
  static List<BigInteger> hardest(
      List<Tradeoff.Point> points,
      List<BigInteger> origin,
      List<BigInteger> scales,
      ToDoubleFunction<int[]> share) {
    List<double[]> vectors =
        points.stream()
            .map(
                point ->
                    Doubles.toArray(Vectors.times(Vectors.minus(point.values(), origin), scales)))
            .toList();
    int size = origin.size();
    List<int[]> candidates = new ArrayList<>();
    for (int total = 1; total <= MAX_TOTAL && candidates.size() < CANDIDATES; total++) {
      split(total, 0, new int[size], candidates);
    }
    ToDoubleFunction<int[]> bound =
        mixture -> share.applyAsDouble(mixture) * least(mixture, vectors);
    int[] hardest = Collections.max(candidates, Comparator.comparingDouble(bound));
    return Vectors.times(scales, Arrays.stream(hardest).mapToObj(BigInteger::valueOf).toList());
  }

  private static void split(int left, int from, int[] mixture, List<int[]> all) {
    if (left == 0) {
      all.add(mixture.clone());
    }
    for (int i = from; left > 0 && i < mixture.length && all.size() < 4 * CANDIDATES; i++) {
      mixture[i]++;
      split(left - 1, i, mixture, all);
      mixture[i]--;
    }
  }

  private static double least(int[] mixture, List<double[]> vectors) {
    return vectors.stream().mapToDouble(vector -> sum(mixture, vector)).min().orElseThrow();
  }

  private static double sum(int[] mixture, double[] vector) {
    return IntStream.range(0, mixture.length).mapToDouble(i -> mixture[i] * vector[i]).sum();
  }
}
