package org.lexcudf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lexcudf.explain.Breakage;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Change;
import org.lexcudf.solve.Score;

/** Reports for a terminal. */
public final class Texts {
  private Texts() {}

  public static String plan(Plan plan, Palette palette) {
    Labels labels = plan.labels();
    List<Change> changes = plan.changes();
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
    lines.add(palette.bold(plan.headline()));
    List<Score> scores = plan.solved().scores();
    aligned =
        Columns.align(
            scores.stream()
                .map(score -> List.of(score.term().label(), score.value().toString(), "."))
                .toList());
    for (int i = 0; i < scores.size(); i++) {
      String cells = aligned.get(i).substring(0, aligned.get(i).length() - 1);
      lines.add("  " + cells + palette.proven(scores.get(i).proven(), scores.get(i).status()));
    }
    return join(lines);
  }

  public static String refutation(Refutation refutation, Palette palette) {
    List<String> lines = new ArrayList<>(refutation.lines());
    lines.set(0, palette.bold(lines.get(0)));
    return join(lines);
  }

  public static String breakage(
      Map<String, List<Breakage.Broken>> byCause, int total, Palette palette) {
    List<String> lines = new ArrayList<>();
    byCause.forEach(
        (cause, group) -> {
          lines.add(
              palette.bold(
                  cause + " (" + group.size() + (group.size() == 1 ? " package)" : " packages)")));
          group.forEach(broken -> broken.reason().forEach(line -> lines.add("  " + line)));
          lines.add("");
        });
    int broken = byCause.values().stream().mapToInt(List::size).sum();
    lines.add(
        palette.bold(
            broken == 0
                ? "All " + total + " packages can be installed."
                : broken + " of " + total + " packages can never be installed."));
    return join(lines);
  }

  static String join(List<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
