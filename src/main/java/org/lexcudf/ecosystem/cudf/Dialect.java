package org.lexcudf.ecosystem.cudf;

import java.util.List;
import java.util.Optional;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.CallersCriteria;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Universe;

/**
 * CUDF that another ecosystem wrote. It is known by the properties in which it keeps that
 * ecosystem's own names and versions.
 */
public interface Dialect {
  /** The properties of which any one shows that a document is in the dialect. */
  List<String> tellingProperties();

  /** The other properties that its naming reads. */
  default List<String> otherProperties() {
    return List.of();
  }

  LiteralPolicy.Marks marks();

  /** What its writer asks for, given the file's "# Criteria:" line if there is one. */
  default CallersCriteria criteria(Optional<String> line) {
    return new CallersCriteria.Line(line);
  }

  Naming naming(Universe universe, Comments comments);
}
