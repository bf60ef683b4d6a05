package org.lexcudf.optimize.multi;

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

  /**
   * Multiples of the scales, under which the points' least mean distance from an origin is highest.
   */
  static List<BigInteger> hardest(
      List<List<BigInteger>> points, List<BigInteger> origin, List<BigInteger> scales) {
    return hardest(points, origin, scales, mixture -> 1.0 / Arrays.stream(mixture).sum());
  }

  /** The same for a goal that each sum bounds only after being scaled by its mixture's share. */
  static List<BigInteger> hardest(
      List<List<BigInteger>> points,
      List<BigInteger> origin,
      List<BigInteger> scales,
      ToDoubleFunction<int[]> share) {
    List<double[]> vectors =
        points.stream()
            .map(
                point ->
                    IntStream.range(0, point.size())
                        .mapToDouble(
                            i ->
                                point
                                    .get(i)
                                    .subtract(origin.get(i))
                                    .multiply(scales.get(i))
                                    .doubleValue())
                        .toArray())
            .toList();
    int size = origin.size();
    List<int[]> candidates = new ArrayList<>();
    for (int total = 1; total <= MAX_TOTAL && candidates.size() < CANDIDATES; total++) {
      split(total, 0, new int[size], candidates);
    }
    int[] hardest =
        Collections.max(
            candidates,
            Comparator.comparingDouble(
                mixture ->
                    share.applyAsDouble(mixture)
                        * vectors.stream()
                            .mapToDouble(vector -> sum(mixture, vector))
                            .min()
                            .orElseThrow()));
    return IntStream.range(0, size)
        .mapToObj(i -> scales.get(i).multiply(BigInteger.valueOf(hardest[i])))
        .toList();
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

  private static double sum(int[] mixture, double[] vector) {
    return IntStream.range(0, mixture.length).mapToDouble(i -> mixture[i] * vector[i]).sum();
  }
}
