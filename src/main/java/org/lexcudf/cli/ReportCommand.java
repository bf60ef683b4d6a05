package org.lexcudf.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.explain.Finding;
import org.lexcudf.model.Answer;
import org.lexcudf.model.Requirement;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.SurveyText;
import org.lexcudf.solve.Front;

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
    session.answer(inFormat(report, session));
    return report.isYes() ? Exit.ANSWERED : Exit.NO;
  }

  private static String inFormat(Rendering report, Session session) {
    return switch (session.format) {
      case TEXT -> report.text(session.palette());
      case JSON -> report.json();
      case DOT, SVG -> report.picture();
      case HTML -> report.html(session.arguments.file(Operand.IN));
    };
  }

  static Rendering ask(Operations operations, Session session) {
    Arguments arguments = session.arguments;
    Document document = operations.task().document();
    return switch (arguments.command()) {
      case WHY -> Rendering.of(operations.why(subject(document, arguments)));
      case WHY_NOT -> Rendering.of(operations.whyNot(subject(document, arguments)));
      case TIES -> Rendering.of(ties(operations, session));
      case CHECK -> Rendering.of(operations.check(answer(Operand.SOLUTION, operations, session)));
      case DIFF ->
          Rendering.of(
              operations.diff(
                  answer(Operand.A, operations, session), answer(Operand.B, operations, session)));
      case INSTALLABLE ->
          Rendering.of(
              new SurveyText(
                  operations.installable(chosen(arguments), arguments.has(Flag.CUDF_VERSIONS))));
      case BUILDABLE ->
          Rendering.of(
              new SurveyText(
                  operations.buildable(chosen(arguments), arguments.has(Flag.CUDF_VERSIONS))));
      case FRONT -> Rendering.of(front(operations, session));
      default -> Rendering.of(operations.plan());
    };
  }

  /** Wording thousands of choices can take longer than a stopped run has left. */
  private static Finding ties(Operations operations, Session session) {
    return operations.ties(
        undecided -> session.fallBackOn(inFormat(Rendering.of(undecided), session)));
  }

  /** Without names, a survey is of everything. */
  private static Optional<List<String>> chosen(Arguments arguments) {
    return Optional.of(arguments.names()).filter(names -> !names.isEmpty());
  }

  private static Requirement subject(Document document, Arguments arguments) {
    return new RequestParser(document, arguments.has(Flag.CUDF_VERSIONS))
        .requirement(requireNonNull(arguments.operand(Operand.NAME)));
  }

  private static Answer answer(Operand operand, Operations operations, Session session) {
    try (InputFiles files = new InputFiles(session.terminal)) {
      return operations.readAnswer(files.open(session.arguments.file(operand)));
    }
  }

  private static Front front(Operations operations, Session session) {
    String directory = session.arguments.value(Flag.SOLUTIONS);
    if (directory != null
        && !InputFiles.file(directory).mkdirs()
        && !new File(directory).isDirectory()) {
      throw new InputException("cannot make the directory " + Printable.quoted(directory));
    }
    Front front = operations.front(directory != null);
    if (directory != null) {
      PointFiles.write(front, directory, operations.task().problem().universe(), session);
    }
    return front;
  }
}
