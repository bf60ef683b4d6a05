package org.lexcudf.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Receives a formula item by item, so that reading one allocates nothing. */
public interface ItemSink {
  /** An alternative of the current clause, whose name is the ASCII text in the given range. */
  void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version);

  void endClause();

  /** The same for a name whose id is known, which spares a sink that wants the id the search. */
  default void item(NameTable names, int name, Relation relation, long version) {
    byte[] text = names.text(name).getBytes(ISO_8859_1);
    item(text, 0, text.length, relation, version);
  }
}
