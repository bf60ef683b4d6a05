package org.lexcudf;

import java.util.List;
import java.util.Optional;
import org.lexcudf.report.FrontText;
import org.lexcudf.report.Rendering;

/** The solutions that no other beats on one criterion without losing on another. */
public final class FrontReport extends Report {
  private final FrontText text;
  private final Call call;

  FrontReport(FrontText text, Call call) {
    this.text = text;
    this.call = call;
  }

  @Override
  Rendering rendering() {
    return text;
  }

  /** A solution for each point, in order of the first criterion; none if there is no solution. */
  public List<Solution> points() {
    return text.front().points().stream().map(call::solution).toList();
  }

  /** What cut the search short, so that points may be missing. */
  public Optional<Stop> stop() {
    return Optional.ofNullable(text.front().cutShort()).map(call::stop);
  }

  /** A plot. */
  public String toSvg() {
    return text.picture();
  }
}
