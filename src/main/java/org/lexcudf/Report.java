package org.lexcudf;

import org.jspecify.annotations.Nullable;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.Palette;

/**
 * The answer to a question. Its {@code toString} is the text that the command line prints, and two
 * are equal if they say the same.
 */
public abstract class Report {
  Report() {}

  abstract Rendering rendering();

  /** What the command line prints under {@code --json}. */
  public final String toJson() {
    return rendering().json();
  }

  @Override
  public final String toString() {
    return rendering().text(Palette.NONE);
  }

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public final boolean equals(@Nullable Object other) {
    return other instanceof Report report && toJson().equals(report.toJson());
  }

  @Override
  public final int hashCode() {
    return toJson().hashCode();
  }
}
