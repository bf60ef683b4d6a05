package org.lexcudf.report.text;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Term;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.Diff;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.request.Change;
import org.lexcudf.report.words.Columns;
import org.lexcudf.report.words.Labels;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Texts;

/** Two answers side by side. */
public record DiffText(Diff diff) {
  public Labels labels() {
    return Labels.of(diff.first().task().document());
  }

  /** The changes from the first answer to the second. */
  public List<Change> changes() {
    return labels().sorted(diff.changes());
  }

  public String text(Palette palette) {
    Check first = diff.first();
    Check second = diff.second();
    List<String> lines = new ArrayList<>();
    List<List<String>> changes = rows();
    if (!changes.isEmpty()) {
      lines.addAll(table("package", changes));
    }
    List<Term> terms = first.task().criteria().terms();
    if (!first.values().isEmpty() && !second.values().isEmpty()) {
      lines.addAll(
          table(
              "criterion",
              IntStream.range(0, terms.size())
                  .mapToObj(
                      i ->
                          List.of(
                              MeasureText.title(terms.get(i)),
                              first.values().get(i).toString(),
                              second.values().get(i).toString()))
                  .toList()));
    }
    lines.addAll(doubts("A", first));
    lines.addAll(doubts("B", second));
    if (diff.order().isPresent()) {
      int order = diff.order().getAsInt();
      String winner = order < 0 ? "A" : "B";
      String verdict = order == 0 ? "they are equally good" : winner + " is better";
      lines.add(
          palette.bold(
              changes.isEmpty()
                  ? "A and B are the same."
                  : "They differ in "
                      + Texts.counted(changes.size(), "package")
                      + ", and "
                      + verdict
                      + "."));
    }
    return Texts.join(lines);
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    for (Change change : changes()) {
      rows.add(
          List.of(
              labels().name(change.name()), versions(change.before()), versions(change.after())));
    }
    for (Diff.UnlistedChange change : diff.unlistedChanges()) {
      rows.add(
          List.of(
              Printable.of(change.any().shortName()),
              unlisted(change.before()),
              unlisted(change.after())));
    }
    return rows;
  }

  private static String unlisted(List<Identity> versions) {
    return versions.isEmpty()
        ? "-"
        : Printable.of(String.join(", ", Lists.transform(versions, Identity::version)));
  }

  private String versions(List<Integer> packages) {
    return packages.isEmpty() ? "-" : labels().versions(packages);
  }

  private static List<String> table(String heading, List<List<String>> rows) {
    List<String> lines =
        Columns.align(
            ImmutableList.<List<String>>builder()
                .add(List.of(heading, "A", "B"))
                .addAll(rows)
                .build());
    lines.add("");
    return lines;
  }

  private static List<String> doubts(String name, Check check) {
    if (!check.isValid()) {
      return List.of(
          name
              + " is invalid: "
              + Printable.shortened(new CheckText(check).faults(), 1, "; and ")
              + ".");
    }
    return check.installation() == null
        ? List.of(name + " rightly says that there is no solution.")
        : List.of();
  }
}
