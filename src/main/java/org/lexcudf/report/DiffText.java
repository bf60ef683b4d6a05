package org.lexcudf.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.explain.Check;
import org.lexcudf.model.Change;
import org.lexcudf.model.Installation;

/**
 * Two answers side by side.
 *
 * @param order negative if the first is better, 0 if they are equally good; null unless both are
 *     solutions
 */
public record DiffText(
    Check first, Check second, @Nullable Integer order, Criteria criteria, Labels labels)
    implements Rendering {
  /** From the first to the second. */
  public List<Change> changes() {
    Installation from = first.installation();
    Installation to = second.installation();
    return from == null || to == null
        ? List.of()
        : labels.sorted(Change.between(labels.universe(), from, to));
  }

  @Override
  public boolean isYes() {
    return first.isValid() && second.isValid();
  }

  @Override
  public String text(Palette palette) {
    List<String> lines = new ArrayList<>();
    List<Change> changes = changes();
    if (!changes.isEmpty()) {
      lines.addAll(
          table(
              "package",
              Lists.transform(
                  changes,
                  change ->
                      List.of(
                          labels.name(change.name()),
                          versions(change.before()),
                          versions(change.after())))));
    }
    List<Term> terms = criteria.terms();
    if (!terms.isEmpty() && first.installation() != null && second.installation() != null) {
      lines.addAll(
          table(
              "criterion",
              IntStream.range(0, terms.size())
                  .mapToObj(
                      i ->
                          List.of(
                              terms.get(i).label(),
                              first.values().get(i).toString(),
                              second.values().get(i).toString()))
                  .toList()));
    }
    lines.addAll(doubts("A", first));
    lines.addAll(doubts("B", second));
    if (order != null) {
      String verdict =
          order == 0 ? "they are equally good" : (order < 0 ? "A" : "B") + " is better";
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

  private String versions(List<Integer> packages) {
    return packages.isEmpty() ? "-" : labels.versions(packages);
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
          name + " is invalid: " + Printable.shortened(check.faults(), 1, "; and ") + ".");
    }
    return check.installation() == null
        ? List.of(name + " rightly says that there is no solution.")
        : List.of();
  }

  @Override
  public String json() {
    return Json.diff(this);
  }
}
