package org.lexcudf.cudf;

import org.lexcudf.model.parts.Relation;

/** Receives a formula item by item, so that reading one allocates nothing. */
public interface ItemSink {
  /** An alternative of the current clause, whose name is the ASCII text in the given range. */
  void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version);

  default void endClause() {}
}
