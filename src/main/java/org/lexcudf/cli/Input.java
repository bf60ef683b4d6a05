package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.operation.Operations;
import org.lexcudf.solve.Task;

/** Reads a command's document, and fits the criteria to it. */
final class Input {
  private Input() {}

  static Operations load(Session session) {
    String given =
        session.arguments.command() == Command.INSTALLABLE ? "none" : session.arguments.criteria();
    Criteria criteria = given == null ? null : Criteria.parse(given);
    Document document = read(session, requireNonNullElse(criteria, Criteria.NONE));
    return of(
        document,
        criteria == null ? Criteria.parse(document.ecosystem().defaultCriteria()) : criteria,
        session);
  }

  static Operations of(Document document, Criteria criteria, Session session) {
    session.terminal.warn(criteria.check(document.problem().universe().schema()));
    session.finished("criteria", criteria.levels().size() + " levels");
    return new Operations(
        document,
        new Task(
            document.problem(),
            criteria.fittedTo(document.problem()),
            session.searching,
            session.stop),
        session);
  }

  /** What a plain solve reads of the declared properties. Its default criteria read none. */
  private static ReadOptions.Thrift thrift(Criteria criteria) {
    Set<String> used = Ecosystems.labels();
    for (Term term : criteria.terms()) {
      used.addAll(term.quantity().properties());
    }
    return new ReadOptions.Thrift(used);
  }

  private static Document read(Session session, Criteria criteria) {
    Arguments arguments = session.arguments;
    WishList wishes = arguments.wishes();
    ReadOptions options =
        arguments.reading(
            arguments.command() != Command.INSTALLABLE
                && wishes.isEmpty()
                && !arguments.has(Flag.PREFER));
    try (InputFiles files = new InputFiles(session.terminal)) {
      Sources sources = open(arguments, files);
      // A caller that sends another format to a plain solve would not understand the answer.
      Document document =
          arguments.command() == Command.SOLVE && wishes.isEmpty()
              ? Ecosystems.readCudf(
                  sources, arguments.has(Flag.REPO) ? options : options.with(thrift(criteria)))
              : Ecosystems.read(sources, options);
      session.terminal.warn(document.warnings());
      session.finished("read", document.problem().universe().size() + " packages");
      Document asked = wishes.isEmpty() ? document : document.ecosystem().ask(wishes);
      return arguments.has(Flag.PREFER)
          ? asked.preferring(arguments.values(Flag.PREFER), wishes.ranked())
          : asked;
    }
  }

  private static Sources open(Arguments arguments, InputFiles files) {
    Source first = files.open(arguments.file(Operand.IN));
    List<Source> repositories = new ArrayList<>();
    for (String name : arguments.values(Flag.REPO)) {
      repositories.add(files.open(name));
    }
    String installed = arguments.value(Flag.INSTALLED);
    return new Sources(
        first,
        repositories,
        installed == null ? null : files.open(installed),
        arguments.environment());
  }
}
