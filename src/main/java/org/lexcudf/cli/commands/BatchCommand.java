package org.lexcudf.cli.commands;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.Report;
import org.lexcudf.base.InputException;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.BatchQuestion;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.Failure;
import org.lexcudf.cli.process.InputFiles;
import org.lexcudf.cli.process.Session;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.operation.Operations;

/** {@code lexcudf batch}. Each line of stdin gets exactly one line of answer. */
public final class BatchCommand {
  private BatchCommand() {}

  public static int run(Session session) {
    Arguments arguments = session.arguments;
    if (arguments.inputs().stream().anyMatch(Arguments::isStdin)) {
      throw new InputException(
          "batch takes its questions from stdin, so no input can come from it");
    } else if (!arguments.output().equals(Arguments.STANDARD)) {
      throw new InputException("batch answers on stdout; redirect that instead of giving -o");
    }
    session.criteria(); // Bad criteria are refused now, and not with each question.
    try (InputFiles opened = new InputFiles(session.terminal)) {
      LoadedFiles files = Input.loadForBatch(session, opened);
      Input.announce(files.document(Input.scope(arguments, null)), session);
      QuestionLines lines = new QuestionLines(session.terminal.in());
      while (lines.next()) {
        session.terminal.print(answer(lines, session, files));
      }
    }
    return Exit.ANSWERED;
  }

  private static String answer(QuestionLines line, Session batch, LoadedFiles files) {
    String json;
    try {
      json = ask(line.words(), batch, files).toJson();
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      JsonObject error = new JsonObject();
      error.addProperty("status", "error");
      error.addProperty("message", failure.message());
      error.addProperty("exitStatus", failure.status());
      json = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(error);
    }
    // A line break within a string is always escaped, so each real one is only layout.
    return json.lines().map(String::stripLeading).collect(Collectors.joining("", "", "\n"));
  }

  private static Report ask(List<String> words, Session batch, LoadedFiles files) {
    Arguments own = BatchQuestion.parse(words);

    Arguments arguments = BatchQuestion.completed(own, batch.arguments);
    Document document = files.document(Input.scope(arguments, null));
    Session session = new Session(batch.terminal, arguments);
    arguments.timeout().applyTo(session.stop);
    Operations operations = Input.ask(session, document);
    return arguments.command() == Command.LOCK
        ? LockCommand.ask(operations, session)
        : ReportCommand.ask(operations, session);
  }
}
