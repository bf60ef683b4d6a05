package org.lexcudf.optimize.multi;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.lexcudf.pb.WeightedSum;

/**
 * One rank of a lexicographic order. A plain goal has one cost, and ignores its weight.
 *
 * @param ideal where regrets are measured from, or empty for each cost's own optimum
 */
public record Goal(
    Kind kind, List<WeightedSum> costs, List<BigInteger> weights, List<BigInteger> ideal) {
  public Goal(Kind kind, List<WeightedSum> costs, List<BigInteger> weights) {
    this(kind, costs, weights, List.of());
  }

  /** How models compare by the costs. */
  public enum Kind {
    PLAIN,
    LEXIMAX,
    TCHEBYCHEFF,
    /** The weights are those of the ranks of the regrets, and do not increase. */
    OWR
  }

  public static Goal plain(WeightedSum cost) {
    return new Goal(Kind.PLAIN, List.of(cost), List.of(BigInteger.ONE));
  }

  /** The point that the costs are measured from, given the least value of each. */
  List<BigInteger> references(List<BigInteger> least) {
    if (kind == Kind.LEXIMAX) {
      return Collections.nCopies(least.size(), BigInteger.ZERO);
    }
    return ideal.isEmpty() ? least : ideal;
  }
}
