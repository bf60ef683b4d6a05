package org.lexcudf.cli.commands;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cli.process.Output;
import org.lexcudf.cli.process.Session;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.write.SolutionWriter;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.model.Universe;
import org.lexcudf.report.text.FrontText;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;

/** Makes a directory hold the solutions of one front, and none of an earlier one. */
final class PointFiles {
  private static final String NOTE = "a point of the Pareto front: ";

  private PointFiles() {}

  static void write(Front front, String directory, Universe universe, Session session) {
    Map<File, SolveResult.Solved> points = new LinkedHashMap<>();
    for (SolveResult.Solved point : front.points()) {
      points.put(new File(directory, "point-" + (points.size() + 1) + ".cudf"), point);
    }
    List<File> stale =
        new ArrayList<>(
            Arrays.asList(requireNonNullElse(new File(directory).listFiles(), new File[0])));
    stale.removeIf(
        file -> !file.getName().matches("point-[1-9][0-9]*\\.cudf") || points.containsKey(file));
    points.keySet().forEach(file -> Output.check(file.getPath(), session.arguments.inputs()));
    for (File file : stale) {
      Output.check(file.getPath(), session.arguments.inputs());
      if (!file.isFile()
          || !Source.withFile(file.toPath(), Source::rawHead).startsWith("# " + NOTE)) {
        throw new InputException(
            Printable.of(file.getPath())
                + " would pass for a point of this front, and lexcudf did not write it\nMove it, or give another directory.");
      }
    }
    for (File file : stale) {
      if (!file.delete()) {
        throw new InputException(
            "cannot remove " + Printable.of(file.getPath()) + ", a point of an earlier front");
      }
    }
    String heading = NOTE + new FrontText(front).headings(Term::criterion) + " = ";
    points.forEach(
        (file, point) -> {
          List<String> notes = List.of(heading + front.values(point));
          String text = SolutionWriter.solution(universe, point.installation(), notes);
          Output.write(file.getPath(), text, session.terminal);
        });
  }
}
