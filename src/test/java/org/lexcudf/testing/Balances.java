package org.lexcudf.testing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The ways to compare by several costs, straight from their definitions. */
public final class Balances {
  private Balances() {}

  /**
   * The indices of the best of some vectors of costs.
   *
   * @param kind leximax, leximax-regrets, tchebycheff, owr, front or agregate; any other compares
   *     lexicographically
   */
  public static BitSet optimal(String kind, List<long[]> all, List<Long> weights) {
    List<long[]> keys = all.stream().map(costs -> key(kind, costs, all, weights)).toList();
    BitSet optimal = new BitSet();
    for (int i = 0; i < all.size(); i++) {
      long[] own = keys.get(i);
      optimal.set(i, keys.stream().noneMatch(other -> beats(kind, other, own)));
    }
    return optimal;
  }

  private static boolean beats(String kind, long[] other, long[] own) {
    return Arrays.compare(other, own) < 0
        && (!kind.equals("front")
            || IntStream.range(0, own.length).allMatch(i -> other[i] <= own[i]));
  }

  private static long[] key(String kind, long[] costs, List<long[]> all, List<Long> weights) {
    IntToLongFunction regret =
        i -> costs[i] - all.stream().mapToLong(other -> other[i]).min().orElseThrow();
    long sum = Arrays.stream(costs).sum();
    return switch (kind) {
      case "agregate" -> new long[] {sum};
      case "leximax" -> descending(costs.length, i -> weights.get(i) * costs[i]);
      case "leximax-regrets" -> descending(costs.length, regret);
      case "tchebycheff" ->
          new long[] {
            descending(costs.length, i -> weights.get(i) * regret.applyAsLong(i))[0], sum
          };
      case "owr" -> {
        long[] regrets = descending(costs.length, regret);
        yield new long[] {
          IntStream.range(0, costs.length).mapToLong(i -> weights.get(i) * regrets[i]).sum()
        };
      }
      default -> costs;
    };
  }

  private static long[] descending(int count, IntToLongFunction value) {
    return IntStream.range(0, count).mapToLong(value).map(v -> -v).sorted().map(v -> -v).toArray();
  }
}
