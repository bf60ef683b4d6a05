package org.lexcudf.report.text;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Joined;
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
  private Labels labels() {
    return Labels.of(diff.first().task().document());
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
      List<List<String>> measures = new ArrayList<>();
      for (int i = 0; i < terms.size(); i++) {
        String title = MeasureText.title(terms.get(i));
        measures.add(
            List.of(title, first.values().get(i).toString(), second.values().get(i).toString()));
      }
      lines.addAll(table("criterion", measures));
    }
    lines.addAll(doubts("A", first));
    lines.addAll(doubts("B", second));
    if (diff.order().isPresent()) {
      int order = diff.order().getAsInt();
      String winner = order < 0 ? "A" : "B";
      String verdict = order == 0 ? "they are equally good" : winner + " is better";
      String difference =
          "They differ in " + Texts.counted(changes.size(), "package") + ", and " + verdict + ".";
      lines.add(palette.bold(changes.isEmpty() ? "A and B are the same." : difference));
    }
    return Texts.join(lines);
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    for (Change change : labels().sorted(diff.changes())) {
      String name = labels().name(change.name());
      rows.add(List.of(name, versions(change.before()), versions(change.after())));
    }
    for (Diff.UnlistedChange change : diff.unlistedChanges()) {
      String name = Printable.of(change.any().shortName());
      rows.add(List.of(name, unlisted(change.before()), unlisted(change.after())));
    }
    return rows;
  }

  private static String unlisted(List<Identity> packages) {
    List<String> versions = Lists.transform(packages, Identity::version);
    return versions.isEmpty() ? "-" : Printable.of(String.join(", ", versions));
  }

  private String versions(List<Integer> packages) {
    return packages.isEmpty() ? "-" : labels().versions(packages);
  }

  private static List<String> table(String heading, List<List<String>> rows) {
    List<String> lines = Columns.align(Joined.lists(List.of(List.of(heading, "A", "B")), rows));
    lines.add("");
    return lines;
  }

  private static List<String> doubts(String name, Check check) {
    if (!check.isValid()) {
      List<String> faults = new CheckText(check).faults();
      return List.of(name + " is invalid: " + Printable.shortened(faults, 1, "; and ") + ".");
    }
    return check.installation() == null
        ? List.of(name + " rightly says that there is no solution.")
        : List.of();
  }
}
