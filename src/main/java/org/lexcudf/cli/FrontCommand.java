package org.lexcudf.cli;

import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionWriter;
import org.lexcudf.report.FrontReport;
import org.lexcudf.report.Json;
import org.lexcudf.solve.Answer;
import org.lexcudf.solve.Front;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexcudf front}. */
@Command(name = "front", description = "Lists the Pareto front of two or three criteria.")
final class FrontCommand implements Job {
  @Parameters(index = "0", paramLabel = "IN", description = "The problem, or - for stdin.")
  String input = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CRITERIA",
      description = "The criteria to trade against each other.")
  @Nullable String criteria;

  @Option(names = "--json", description = "Write JSON, for programs.")
  boolean json;

  @Option(names = "--svg", description = "Write a plot.")
  boolean svg;

  @Option(
      names = "--solutions",
      paramLabel = "DIR",
      description = "Write each point's solution to DIR/point-N.cudf.")
  @Nullable String solutions;

  @Override
  public int run(Session session) {
    if (json && svg) {
      throw new InputException("give only one format of output");
    }
    Task task = session.load(input, criteria, Loader.Accepts.SCENARIO);
    if (solutions != null && !new File(solutions).mkdirs() && !new File(solutions).isDirectory()) {
      throw new InputException("cannot make the directory " + Printable.quoted(solutions));
    }
    Front front =
        Front.of(task.problem(), task.criteria(), solutions != null, session.stop, session);
    session.finished("front", front.points().size() + " points");
    Answer.Cause cutShort = front.cutShort();
    if (cutShort != null && front.points().isEmpty()) {
      return session.giveUp(cutShort);
    }
    for (int i = 0; solutions != null && i < front.points().size(); i++) {
      Answer.Solved point = front.points().get(i);
      String note = "a point of the Pareto front: " + front.labels() + " = " + front.values(point);
      String file = new File(solutions, "point-" + (i + 1) + ".cudf").getPath();
      Output.write(
          file,
          SolutionWriter.solution(task.problem().universe(), point.installation(), List.of(note)),
          session.terminal);
    }
    session.answer(
        json ? Json.front(front) : svg ? FrontReport.plot(front) : FrontReport.table(front));
    return front.points().isEmpty() ? Exit.NO : Exit.ANSWERED;
  }
}
