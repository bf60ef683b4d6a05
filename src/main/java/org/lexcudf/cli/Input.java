package org.lexcudf.cli;

import org.lexcudf.base.Background;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.Labels;
import org.lexcudf.solve.Task;

/**
 * A command's document, with criteria that fit it.
 *
 * @param criteriaText those as they were written
 */
record Input(Document document, Task task, String criteriaText) {
  /** Parses the criteria on a second thread, since loading the parser takes as long as reading. */
  static Input load(Session session) {
    String given = session.arguments.criteria();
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
        document,
        new Task(document.problem(), criteria, session.searching, session.stop),
        criteriaText);
  }

  static Document read(Session session) {
    Arguments arguments = session.arguments;
    Command command = arguments.command();

    ReadOptions options = arguments.reading(command != Command.INSTALLABLE);
    try (Source source = Source.open(arguments.file(Operand.IN), session.terminal)) {
      Document document =
          command == Command.SOLVE || command == Command.CHECK
              ? Ecosystems.readCudf(source.stream(), source.name(), options)
              : Ecosystems.read(source.stream(), source.name(), options);
      session.terminal.warn(document.warnings());
      session.finished("read", document.problem().universe().size() + " packages");
      return document;
    }
  }

  Labels labels() {
    return new Labels(document.ecosystem());
  }

  Operations operations() {
    return new Operations(document, task);
  }
}
