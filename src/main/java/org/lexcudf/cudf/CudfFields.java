package org.lexcudf.cudf;

import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Value;

/** The fields of a document's packages, decoded when asked for. It is safe for several threads. */
public interface CudfFields {
  /** The value of an extra property, or of depends, conflicts or provides. */
  Value value(int pkg, Property property);

  /** Sends the items of a relation. */
  default void send(int pkg, Property relation, ItemSink sink) {
    Formula.of(value(pkg, relation)).sendTo(sink);
  }
}
