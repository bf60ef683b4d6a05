package org.lexcudf.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.lexcudf.FrontReport;
import org.lexcudf.PlanReport;
import org.lexcudf.QuestionReport;
import org.lexcudf.Questions;
import org.lexcudf.Report;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Operand;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.InputFiles;
import org.lexcudf.cli.process.Session;
import org.lexcudf.cli.process.Ticker;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.model.Requirement;
import org.lexcudf.operation.Operations;
import org.lexcudf.solve.Front;

/** The commands that answer a person's question with a report. */
public final class ReportCommand {
  private ReportCommand() {}

  public static int run(Session session) {
    Operations operations = Input.load(session);
    Report report;
    Ticker progress = session.progressLine();
    try (progress) {
      report = ask(operations, session);
    }
    session.answer(inFormat(report, session));
    return Questions.isYes(report) ? Exit.ANSWERED : Exit.NO;
  }

  private static String inFormat(Report report, Session session) {
    Arguments arguments = session.arguments;
    if (arguments.has(Flag.DOT)) {
      return report instanceof PlanReport plan ? plan.toDot() : ((QuestionReport) report).toDot();
    } else if (arguments.has(Flag.SVG)) {
      return ((FrontReport) report).toSvg();
    } else if (arguments.has(Flag.HTML)) {
      return ((PlanReport) report).toHtml(arguments.file(Operand.IN));
    }
    return arguments.has(Flag.JSON) ? report.toJson() : Questions.text(report, session.palette());
  }

  static Report ask(Operations operations, Session session) {
    Arguments arguments = session.arguments;
    Document document = operations.task().document();
    Questions questions = new Questions(operations);
    try (InputFiles files = new InputFiles(session.terminal)) {
      return switch (arguments.command()) {
        case WHY -> questions.why(subject(document, arguments));
        case WHY_NOT -> questions.whyNot(subject(document, arguments));
        // Wording thousands of choices can take longer than a stopped run has left.
        case TIES -> questions.ties(undecided -> session.fallBackOn(inFormat(undecided, session)));
        case CHECK -> questions.check(files.open(arguments.file(Operand.SOLUTION)));
        case DIFF ->
            questions.diff(
                files.open(arguments.file(Operand.A)), files.open(arguments.file(Operand.B)));
        case INSTALLABLE ->
            questions.installable(chosen(arguments), arguments.has(Flag.CUDF_VERSIONS));
        case BUILDABLE -> questions.buildable(chosen(arguments), arguments.has(Flag.CUDF_VERSIONS));
        case FRONT -> questions.report(front(operations, session));
        default -> questions.plan();
      };
    }
  }

  /** Without names, a survey is of everything. */
  private static Optional<List<String>> chosen(Arguments arguments) {
    return Optional.of(arguments.names()).filter(names -> !names.isEmpty());
  }

  private static Requirement subject(Document document, Arguments arguments) {
    return new RequestParser(document, arguments.has(Flag.CUDF_VERSIONS))
        .requirement(requireNonNull(arguments.operand(Operand.NAME)));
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
