package org.lexcudf;

import java.util.List;
import java.util.OptionalInt;
import org.lexcudf.explain.Diff;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.DiffText;

/** Two solvers' answers, side by side. */
public final class DiffReport extends Report {
  private final Diff diff;

  DiffReport(Diff diff) {
    this.diff = diff;
  }

  @Override
  Rendering rendering() {
    return Rendering.of(diff);
  }

  /** The verdict on the first. */
  public CheckReport first() {
    return new CheckReport(diff.first());
  }

  /** The verdict on the second. */
  public CheckReport second() {
    return new CheckReport(diff.second());
  }

  /**
   * What leads from the first to the second, sorted by name. A name is left out if a lock has a
   * version of it that the problem has not; the text and the JSON show those too.
   */
  public List<PackageAction> actions() {
    return PackageAction.of(diff.first().task().document(), diff.changes());
  }

  /**
   * From the first to the second.
   *
   * @deprecated Use {@link #actions}, which has the ecosystem's names and versions.
   */
  @Deprecated
  public List<PackageChange> changes() {
    DiffText text = new DiffText(diff);
    return text.changes().stream()
        .map(change -> PackageChange.of(text.labels().universe(), change))
        .toList();
  }

  /**
   * If both are solutions: negative if the first is better, positive if the second is, or else 0.
   */
  public OptionalInt order() {
    return diff.order();
  }
}
