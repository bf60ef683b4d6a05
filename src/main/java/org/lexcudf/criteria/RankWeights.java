package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The weights of ordered regrets, for the largest regret first. */
public final class RankWeights {
  private RankWeights() {}

  /** What is wrong with them, for so many regrets. */
  public static Optional<String> fault(List<BigInteger> weights, int count) {
    if (weights.size() != count) {
      return Optional.of(
          "owr needs a weight for each of its " + count + " regrets, but has " + weights.size());
    }
    for (int rank = 0; rank < count; rank++) {
      if (weights.get(rank).signum() <= 0) {
        return Optional.of("the weights of owr must be positive");
      } else if (rank > 0 && weights.get(rank).compareTo(weights.get(rank - 1)) > 0) {
        return Optional.of(
            "the weights of owr must not increase, but "
                + weights.get(rank)
                + " follows "
                + weights.get(rank - 1));
      }
    }
    return Optional.empty();
  }
}
