package org.lexcudf;

import java.util.List;
import java.util.OptionalInt;
import org.lexcudf.report.CheckText;
import org.lexcudf.report.DiffText;
import org.lexcudf.report.Rendering;

/** Two solvers' answers, side by side. */
public final class DiffReport extends Report {
  private final DiffText text;

  DiffReport(DiffText text) {
    this.text = text;
  }

  @Override
  Rendering rendering() {
    return text;
  }

  /** The verdict on the first. */
  public CheckReport first() {
    return new CheckReport(new CheckText(text.first(), text.criteria()));
  }

  /** The verdict on the second. */
  public CheckReport second() {
    return new CheckReport(new CheckText(text.second(), text.criteria()));
  }

  /** From the first to the second. */
  public List<PackageChange> changes() {
    return text.changes().stream()
        .map(change -> PackageChange.of(text.labels().universe(), change))
        .toList();
  }

  /**
   * If both are solutions: negative if the first is better, positive if the second is, or else 0.
   */
  public OptionalInt order() {
    Integer order = text.order();
    return order == null ? OptionalInt.empty() : OptionalInt.of(Integer.signum(order));
  }
}
