package org.lexcudf.cli.commands;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Place;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Operand;
import org.lexcudf.cli.process.InputFiles;
import org.lexcudf.cli.process.Session;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.syntax.Leniency;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.RequestParser;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.operation.Operations;

/** Reads the files and the request that a command line names. */
final class Input {
  private Input() {}

  static Operations load(Session session) {
    Criteria criteria = criteria(session);
    Document document = read(session, requireNonNullElse(criteria, Criteria.NONE));
    announce(document, session);
    Operations operations = session.operations(asked(document, session.arguments), criteria);
    session.refuseBalanceUnless(operations.task().criteria().hasMinimax());
    return operations;
  }

  /** Reads for the questions of a batch. A directory's lists may be read later. */
  static LoadedFiles loadForBatch(Session session, InputFiles files) {
    ReadOptions options = session.arguments.reading(false, session.searching.threads());
    return Ecosystems.load(open(session.arguments, scope(session.arguments, null), files), options);
  }

  /** Sets up one question of a batch. */
  static Operations ask(Session session, Document document) {
    Place end = document.provenance().endWithoutRequest();
    if (end != null && session.arguments.has(Flag.STRICT) && needsRequest(session.arguments)) {
      throw Leniency.refusal(end, Leniency.NO_REQUEST);
    }
    return session.operations(asked(document, session.arguments), criteria(session));
  }

  static void announce(Document document, Session session) {
    session.terminal.warn(document.provenance().warnings());
    session.finished("read", document.ecosystem().universe().size() + " packages");
  }

  private static @Nullable Criteria criteria(Session session) {
    return session.arguments.command().isSurvey() ? Criteria.NONE : session.criteria();
  }

  private static boolean needsRequest(Arguments arguments) {
    return !arguments.command().isSurvey()
        && !arguments.asks()
        && !(arguments.command().followsLock() && arguments.has(Flag.INSTALLED));
  }

  /** Entries replace the file's request. Preferences and modes add to whichever there is. */
  private static Document asked(Document document, Arguments arguments) {
    if (!arguments.asks()) {
      return document;
    }
    RequestParser parser = new RequestParser(document, arguments.has(Flag.CUDF_VERSIONS));
    return arguments.request().hasEntries()
        ? parser.replacing(arguments.request())
        : parser.extending(arguments.request());
  }

  private static Document read(Session session, Criteria criteria) {
    Arguments arguments = session.arguments;
    ReadOptions options = arguments.reading(needsRequest(arguments), session.searching.threads());
    try (InputFiles files = new InputFiles(session.terminal)) {
      Inputs inputs = open(arguments, scope(arguments, criteria.properties()), files);
      if (arguments.command() != Command.SOLVE || arguments.asks()) {
        return Ecosystems.read(inputs, options);
      }
      if (!arguments.has(Flag.REPO) && !arguments.has(Flag.BACKGROUND)) {
        // A plain solve reads only these declared properties. Its default criteria read none.
        Set<String> names = Ecosystems.namingProperties();
        names.addAll(criteria.properties());
        options = options.with(new ReadOptions.NeededProperties(names));
      }
      // A program that sends another format to a plain solve would not understand the answer.
      return Ecosystems.readCudf(inputs, options);
    }
  }

  private static Inputs open(Arguments arguments, Scope scope, InputFiles files) {
    Source first = files.open(arguments.file(Operand.IN));
    List<Source> repositories = files.openAll(arguments.values(Flag.REPO));
    List<Source> background = files.openAll(arguments.values(Flag.BACKGROUND));
    Source installed = Iterables.getFirst(files.openAll(arguments.values(Flag.INSTALLED)), null);
    Map<String, String> environment = arguments.environment();
    Source preferences =
        Iterables.getFirst(files.openAll(arguments.values(Flag.PREFERENCES)), null);
    return new Inputs(
        first, repositories, background, installed, environment, scope, preferences, null);
  }

  /**
   * What a command line needs of its files. The fields are those that its criteria read, or null if
   * more may be asked.
   */
  static Scope scope(Arguments arguments, @Nullable Set<String> fields) {
    Command command = arguments.command();
    List<String> mentions = new ArrayList<>(command.isSurvey() ? arguments.names() : List.of());
    Optional.ofNullable(arguments.operand(Operand.NAME)).ifPresent(mentions::add);
    mentions.addAll(arguments.request().parts().values());
    List<Lock> judged = new ArrayList<>();
    for (Operand operand : List.of(Operand.SOLUTION, Operand.A, Operand.B)) {
      String file = arguments.operand(operand);
      if (file != null && InputFiles.isLock(file)) {
        judged.add(Source.withFile(InputFiles.file(file).toPath(), Source::readLock));
      }
    }
    Scope.Purpose purpose =
        switch (command) {
          case LOCK, INSTALLABLE, BUILDABLE -> Scope.Purpose.valueOf(command.name());
          default -> Scope.Purpose.PLAN;
        };
    boolean writesFields =
        List.of(Command.SOLVE, Command.CHECK, Command.DIFF, Command.ENCODE).contains(command);
    return new Scope(arguments.settings(), purpose, mentions, writesFields ? null : fields, judged);
  }
}
