package org.lexcudf;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lexcudf.explain.Diff;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.report.text.DiffText;
import org.lexcudf.report.words.Palette;

/** Two solvers' answers, side by side. */
public final class DiffReport extends Report {
  private final Diff diff;

  DiffReport(Diff diff) {
    this.diff = diff;
  }

  @Override
  boolean isYes() {
    return diff.first().isValid() && diff.second().isValid();
  }

  @Override
  String text(Palette palette) {
    return new DiffText(diff).text(palette);
  }

  private record Fields(
      @Nullable String better,
      Object a,
      Object b,
      List<PackageAction> changes,
      List<Unlisted> unlistedChanges) {}

  private record Unlisted(String name, List<String> before, List<String> after) {
    static Unlisted of(Diff.UnlistedChange change) {
      List<String> before = Lists.transform(change.before(), Identity::version);
      List<String> after = Lists.transform(change.after(), Identity::version);
      return new Unlisted(change.any().shortName(), before, after);
    }
  }

  @Override
  String json() {
    return ReportJson.of(
        new Fields(
            order().isPresent() ? List.of("a", "equal", "b").get(order().getAsInt() + 1) : null,
            first().fields(),
            second().fields(),
            PackageAction.byKind(actions()),
            Lists.transform(diff.unlistedChanges(), Unlisted::of)));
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
   * If both are solutions: negative if the first is better, positive if the second is, or else 0.
   */
  public OptionalInt order() {
    return diff.order();
  }
}
