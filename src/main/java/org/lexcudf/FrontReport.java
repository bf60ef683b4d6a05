package org.lexcudf;

import java.util.List;
import java.util.Optional;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.Front;

/** The solutions that no other beats on one criterion without losing on another. */
public final class FrontReport extends Report {
  private final Front front;
  private final Call call;

  FrontReport(Front front, Call call) {
    this.front = front;
    this.call = call;
  }

  @Override
  Rendering rendering() {
    return Rendering.of(front);
  }

  /** A solution for each point, in order of the first criterion; none if there is no solution. */
  public List<Solution> points() {
    return front.points().stream().map(call::solution).toList();
  }

  /** What cut the search short, so that points may be missing. */
  public Optional<Stop> stop() {
    return Optional.ofNullable(front.cutShort()).map(call::stop);
  }

  /** A plot. */
  public String toSvg() {
    return rendering().picture();
  }
}
