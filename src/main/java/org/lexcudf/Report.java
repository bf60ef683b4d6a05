package org.lexcudf;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.report.words.Palette;

/**
 * The answer to a question. Its {@code toString} is the text that the command line prints, and two
 * are equal if they say the same.
 */
public abstract class Report {
  /**
   * Why there is no solution to ask about, if that is the answer. The methods below are then not
   * called.
   */
  final Optional<Explanation> refusal;

  Report() {
    this(Optional.empty());
  }

  Report(Optional<Explanation> refusal) {
    this.refusal = refusal;
  }

  private record Refused(String status, Explanation explanation) {}

  boolean isYes() {
    return true;
  }

  abstract String text(Palette palette);

  abstract String json();

  /** What the command line prints under {@code --json}. */
  public final String toJson() {
    return refusal.map(no -> ReportJson.of(new Refused("unsatisfiable", no))).orElseGet(this::json);
  }

  @Override
  public final String toString() {
    return Questions.text(this, Palette.NONE);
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
