package org.lexcudf;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveResult;

/** The state of a running solve that has found a solution. */
public final class Progress {
  private final Duration elapsed;
  private final Incumbent incumbent;

  private final Document document;
  private final List<String> warnings;

  Progress(Duration elapsed, Incumbent incumbent, Document document, List<String> warnings) {
    this.document = document;
    this.warnings = warnings;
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

  /** The best solution so far. It is checked on each call. */
  public Solution solution() {
    SolveResult.Solved verified = incumbent.verified(Stopped.BY_SIGNAL);
    return new Solution(document, RequestText.NONE, verified, warnings, Optional.empty());
  }

  @Override
  public String toString() {
    return elapsed + ": " + measures();
  }
}
