package org.lexcudf.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Installation;

/** What a solve came to. */
public sealed interface SolveResult {
  /** Why a solve ended before it had a proof. */
  enum Cause {
    STOPPED,
    OUT_OF_MEMORY
  }

  /**
   * A verified solution.
   *
   * @param cutShort null if the solution is proven optimal
   */
  record Solved(Installation installation, List<TermMeasure> measures, @Nullable Cause cutShort)
      implements SolveResult {}

  /** A proof that there is no solution. */
  record Impossible() implements SolveResult {}

  /** Neither a solution nor a proof. */
  record Unknown(Cause cause) implements SolveResult {}
}
