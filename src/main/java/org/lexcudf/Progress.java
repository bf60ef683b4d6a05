package org.lexcudf;

import java.time.Duration;
import java.util.List;
import org.lexcudf.solve.Incumbent;

/** The state of a running solve that has found a solution. */
public final class Progress {
  private final Duration elapsed;
  private final Incumbent incumbent;

  Progress(Duration elapsed, Incumbent incumbent) {
    this.elapsed = elapsed;
    this.incumbent = incumbent;
  }

  /** The time since the solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  /**
   * The measures of the best solution so far, with their bounds. They are computed on each call.
   */
  public List<Measure> measures() {
    return Measure.of(incumbent.measures());
  }
}
