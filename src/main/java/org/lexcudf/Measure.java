package org.lexcudf;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lexcudf.solve.Score;

/** What one criterion measures on a solution. */
public final class Measure {
  private final Score score;

  private Measure(Score score) {
    this.score = score;
  }

  static List<Measure> of(List<Score> scores) {
    return scores.stream().map(Measure::new).toList();
  }

  /** The criterion with its sign, such as {@code "-removed"}. */
  public String criterion() {
    return score.term().label();
  }

  /** The value, before any sign or weight is applied. */
  public BigInteger value() {
    return score.value();
  }

  /** Whether the solution is known to be optimal by the criteria up to and including this one. */
  public boolean isProven() {
    return score.proven();
  }

  /** If it is not proven: the best value that an optimal solution can have, where that is known. */
  public Optional<BigInteger> bound() {
    return Optional.ofNullable(score.bound());
  }

  @Override
  public String toString() {
    return score.toString();
  }
}
