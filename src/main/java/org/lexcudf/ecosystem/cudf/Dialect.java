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
public abstract class Dialect {
  /** The properties of which any one shows that a document is in the dialect. */
  final List<String> tellingProperties;

  /** The other properties that its naming reads. */
  final List<String> otherProperties;

  final LiteralPolicy.Marks marks;

  protected Dialect(List<String> telling, List<String> other, LiteralPolicy.Marks marks) {
    this.tellingProperties = telling;
    this.otherProperties = other;
    this.marks = marks;
  }

  /** What its writer asks for, given the file's "# Criteria:" line if there is one. */
  protected CallersCriteria criteria(Optional<String> line) {
    return new CallersCriteria.Line(line);
  }

  protected abstract Naming naming(Universe universe, Comments comments);
}
