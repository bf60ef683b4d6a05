package org.lexcudf.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionReader;
import org.lexcudf.cudf.SolutionWriter;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.FrontText;
import org.lexcudf.report.Rendering;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;

/** The commands that answer a person's question with a report. */
final class ReportCommand {
  private ReportCommand() {}

  static int run(Session session) {
    Operations operations = Input.load(session);
    Rendering report;
    Ticker progress = session.progressLine();
    try (progress) {
      report = ask(operations, session);
    }
    session.answer(
        switch (session.format) {
          case TEXT -> report.text(session.palette());
          case JSON -> report.json();
          case DOT, SVG -> report.picture();
          case HTML -> report.html(session.arguments.file(Operand.IN));
        });
    return report.isYes() ? Exit.ANSWERED : Exit.NO;
  }

  private static Rendering ask(Operations operations, Session session) {
    Arguments arguments = session.arguments;
    Ecosystem ecosystem = operations.document().ecosystem();
    boolean ranked = arguments.has(Flag.CUDF_VERSIONS);
    return switch (arguments.command()) {
      case WHY ->
          operations.why(ecosystem.parse(requireNonNull(arguments.operand(Operand.NAME)), ranked));
      case WHY_NOT ->
          operations.whyNot(
              ecosystem.parse(requireNonNull(arguments.operand(Operand.NAME)), ranked));
      case CHECK -> operations.check(answer(Operand.SOLUTION, ecosystem, session));
      case DIFF ->
          operations.diff(
              answer(Operand.A, ecosystem, session), answer(Operand.B, ecosystem, session));
      case INSTALLABLE ->
          operations.installable(
              arguments.operands().subList(1, arguments.operands().size()), ranked);
      case FRONT -> front(operations, session);
      default -> operations.plan();
    };
  }

  private static SolutionReader.Claim answer(
      Operand operand, Ecosystem ecosystem, Session session) {
    try (InputFiles files = new InputFiles(session.terminal)) {
      return ecosystem.readAnswer(files.open(session.arguments.file(operand)));
    }
  }

  private static Rendering front(Operations operations, Session session) {
    String directory = session.arguments.value(Flag.SOLUTIONS);
    if (directory != null
        && !InputFiles.file(directory).mkdirs()
        && !new File(directory).isDirectory()) {
      throw new InputException("cannot make the directory " + Printable.quoted(directory));
    }
    FrontText report = operations.front(directory != null);
    Front front = report.front();
    for (int i = 0; directory != null && i < front.points().size(); i++) {
      SolveResult.Solved point = front.points().get(i);
      String note = "a point of the Pareto front: " + front.labels() + " = " + front.values(point);
      String file = new File(directory, "point-" + (i + 1) + ".cudf").getPath();
      Output.check(file, session.arguments.inputs());
      Output.write(
          file,
          SolutionWriter.solution(
              operations.task().problem().universe(), point.installation(), List.of(note)),
          session.terminal);
    }
    return report;
  }
}
