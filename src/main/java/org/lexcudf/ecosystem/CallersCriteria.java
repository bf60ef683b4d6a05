package org.lexcudf.ecosystem;

import java.util.Optional;
import org.lexcudf.criteria.Criteria;

/** What the program that wrote a file asks its solver for. */
public interface CallersCriteria {
  /** The criteria that the file names, as far as they bear on the document's request. */
  Optional<String> stated(Document document);

  /** Those that the program would take for the document's request if the file names none. */
  default Optional<Criteria> usual(Document document) {
    return Optional.empty();
  }

  /** Of a program of which nothing else is known, the file's line says all. */
  record Line(Optional<String> text) implements CallersCriteria {
    @Override
    public Optional<String> stated(Document document) {
      return text;
    }
  }
}
