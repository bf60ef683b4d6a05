package org.lexcudf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lexcudf.explain.Plan;
import org.lexcudf.model.Change;
import org.lexcudf.solve.TermMeasure;

/** Reports for a terminal. */
public final class Texts {
  private Texts() {}

  public static String plan(Plan plan, Labels labels, Palette palette) {
    List<Change> changes = labels.sorted(plan.causes().changes());
    List<List<String>> rows = new ArrayList<>();
    for (Change change : changes) {
      boolean both = !change.before().isEmpty() && !change.after().isEmpty();
      String first = labels.versions(change.before().isEmpty() ? change.after() : change.before());
      rows.add(
          List.of(
              labels.name(change.name()),
              first,
              both ? "-> " + labels.versions(change.after()) : ""));
    }
    List<String> aligned = Columns.align(rows);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      Change.Kind kind = changes.get(i).kind();
      lines.add(palette.of(kind, String.format(Locale.ROOT, "%-10s", kind)) + " " + aligned.get(i));
    }
    if (!lines.isEmpty()) {
      lines.add("");
    }
    lines.add(palette.bold(headline(plan)));
    List<TermMeasure> measures = plan.solved().measures();
    aligned =
        Columns.align(
            measures.stream()
                .map(measure -> List.of(measure.term().label(), measure.value().toString(), "."))
                .toList());
    for (int i = 0; i < measures.size(); i++) {
      String cells = aligned.get(i).substring(0, aligned.get(i).length() - 1);
      lines.add("  " + cells + palette.proven(measures.get(i).proven(), measures.get(i).status()));
    }
    return join(lines);
  }

  static String headline(Plan plan) {
    List<Change> changes = plan.causes().changes();
    return (changes.isEmpty() ? "Nothing to change" : Labels.summary(changes))
        + (plan.solved().cutShort() == null
            ? "."
            : ". The search was cut short, so there may be a better plan.");
  }

  /** Lines of which the first is the point. */
  public static String headed(List<String> lines, Palette palette) {
    List<String> painted = new ArrayList<>(lines);
    painted.set(0, palette.bold(lines.get(0)));
    return join(painted);
  }

  static String join(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
