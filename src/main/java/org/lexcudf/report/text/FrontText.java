package org.lexcudf.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.criteria.Term;
import org.lexcudf.report.words.Columns;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.report.words.Texts;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;

/** A Pareto front as a table. */
public record FrontText(Front front) {

  /** What to call each cost, given what to call a term. */
  public List<String> headings(Function<Term, String> naming) {
    return front.costs().stream()
        .map(cost -> cost.terms().stream().map(naming).collect(Collectors.joining(" ")))
        .toList();
  }

  public String text(Palette palette) {
    if (front.points().isEmpty()) {
      return "No solution; plan says why.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("point"), headings(MeasureText::title).stream()).toList());
    for (SolveResult.Solved point : front.points()) {
      rows.add(
          Stream.concat(Stream.of(rows.size()), front.values(point).stream())
              .map(Object::toString)
              .toList());
    }
    List<String> lines = Columns.align(rows);
    if (front.cutShort() != null) {
      lines.add(
          "The search was cut short. These points are on the front, but others may be missing.");
    }
    return Texts.join(lines);
  }
}
