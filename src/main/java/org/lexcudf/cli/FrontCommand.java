package org.lexcudf.cli;

import java.io.File;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionWriter;
import org.lexcudf.report.FrontReport;
import org.lexcudf.report.Json;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** {@code lexcudf front}. */
final class FrontCommand {
  private FrontCommand() {}

  static int run(Session session) {
    String solutions = session.arguments.value(Flag.SOLUTIONS);
    Task task = Input.load(session).task();
    if (solutions != null
        && !Source.file(solutions).mkdirs()
        && !new File(solutions).isDirectory()) {
      throw new InputException("cannot make the directory " + Printable.quoted(solutions));
    }
    Front front =
        Front.of(task.problem(), task.criteria(), solutions != null, session.stop, session);
    session.finished("front", front.points().size() + " points");
    SolveResult.Cause cutShort = front.cutShort();
    if (cutShort != null && front.points().isEmpty()) {
      return session.terminal.giveUp(cutShort);
    }
    for (int i = 0; solutions != null && i < front.points().size(); i++) {
      SolveResult.Solved point = front.points().get(i);
      String note = "a point of the Pareto front: " + front.labels() + " = " + front.values(point);
      String file = new File(solutions, "point-" + (i + 1) + ".cudf").getPath();
      Output.check(file, session.arguments.inputs());
      Output.write(
          file,
          SolutionWriter.solution(task.problem().universe(), point.installation(), List.of(note)),
          session.terminal);
    }
    session.answer(
        switch (session.format) {
          case JSON -> Json.front(front);
          case SVG -> FrontReport.plot(front);
          default -> FrontReport.table(front);
        });
    return front.points().isEmpty() ? Exit.NO : Exit.ANSWERED;
  }
}
