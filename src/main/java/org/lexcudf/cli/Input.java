package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Background;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.WishList;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.operation.Operations;
import org.lexcudf.solve.Task;

/**
 * A command's document, with criteria that fit it.
 *
 * @param criteriaText those as they were written
 */
record Input(Operations operations, String criteriaText) {
  /** Parses the criteria on a second thread, since loading the parser takes as long as reading. */
  static Input load(Session session) {
    String given =
        session.arguments.command() == Command.INSTALLABLE ? "none" : session.arguments.criteria();
    String expected = given == null ? Criteria.DEFAULT : given;
    Background<Criteria> parsing =
        new Background<Criteria>() {
          @Override
          protected Criteria compute() {
            return Criteria.parse(expected);
          }
        }.start("lexcudf-criteria");
    Document document = read(session);
    String text = given == null ? document.ecosystem().defaultCriteria() : given;
    return of(
        document, text.equals(expected) ? parsing.join() : Criteria.parse(text), text, session);
  }

  static Input of(Document document, Criteria criteria, String criteriaText, Session session) {
    session.terminal.warn(criteria.check(document.problem().universe().schema()));
    session.finished("criteria", criteria.levels().size() + " levels");
    return new Input(
        new Operations(
            document,
            new Task(
                document.problem(),
                criteria.fittedTo(document.problem()),
                session.searching,
                session.stop),
            session),
        criteriaText);
  }

  private static Document read(Session session) {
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
              ? Ecosystems.readCudf(sources, options)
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
