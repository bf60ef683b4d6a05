package org.lexcudf;

import java.util.Optional;

/** How a solve ended. */
public sealed interface Result {
  /** The solution, if there is one, whether or not it is proven optimal. */
  default Optional<Solution> best() {
    if (this instanceof Optimal optimal) {
      return Optional.of(optimal.solution());
    }
    return this instanceof BestSoFar soFar ? Optional.of(soFar.solution()) : Optional.empty();
  }

  /** No solution is better by the criteria. */
  record Optimal(Solution solution) implements Result {}

  /**
   * The solve was cut short. The solution is valid. It says what stopped it, and its measures say
   * what is proven.
   */
  record BestSoFar(Solution solution) implements Result {}

  /** The problem has no solution. */
  record Unsatisfiable(Explanation explanation) implements Result {}

  /** The solve was cut short before it had a solution, or a proof that there is none. */
  record Unknown(Stop stop) implements Result {}
}
