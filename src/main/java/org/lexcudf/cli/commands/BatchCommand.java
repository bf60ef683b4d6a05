package org.lexcudf.cli.commands;

import com.google.common.collect.ImmutableMap;
import com.google.gson.GsonBuilder;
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
  private final Session batch;
  private final LoadedFiles files;

  private BatchCommand(Session batch, LoadedFiles files) {
    this.batch = batch;
    this.files = files;
  }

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
      new BatchCommand(session, files).answerAll();
    }
    return Exit.ANSWERED;
  }

  private void answerAll() {
    QuestionLines lines = new QuestionLines(batch.terminal.in());
    while (lines.next()) {
      batch.terminal.print(answer(lines));
    }
  }

  private String answer(QuestionLines line) {
    String json;
    try {
      json = ask(line.words()).toJson();
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(e);
      json =
          new GsonBuilder()
              .setPrettyPrinting()
              .disableHtmlEscaping()
              .create()
              .toJson(
                  ImmutableMap.of(
                      "status",
                      "error",
                      "message",
                      failure.message(),
                      "exitStatus",
                      failure.status()));
    }
    // A line break within a string is always escaped, so each real one is only layout.
    return json.lines().map(String::stripLeading).collect(Collectors.joining("", "", "\n"));
  }

  private Report ask(List<String> words) {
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
