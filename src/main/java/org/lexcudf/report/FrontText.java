package org.lexcudf.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;

/** A Pareto front as a table or a plot. */
public record FrontText(Front front) implements Rendering {
  @Override
  public boolean isYes() {
    return !front.points().isEmpty();
  }

  @Override
  public String json() {
    return Json.front(front);
  }

  @Override
  public String text(Palette palette) {
    if (front.points().isEmpty()) {
      return "No solution; plan says why.\n";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("point"), front.labels().stream()).toList());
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

  /** The first two costs are the axes, and each point is marked with all its values. */
  @Override
  public String picture() {
    List<Plot.Point> points =
        front.points().stream()
            .map(front::values)
            .map(
                values ->
                    new Plot.Point(
                        values.get(0).doubleValue(),
                        values.get(1).doubleValue(),
                        values.stream().map(Object::toString).collect(Collectors.joining(", "))))
            .toList();
    String title =
        (front.cutShort() == null ? "Pareto front of " : "Part of the Pareto front of ")
            + String.join(", ", front.labels());
    return new Plot(title, front.labels().get(0), front.labels().get(1), false)
        .add("", points)
        .svg();
  }
}
