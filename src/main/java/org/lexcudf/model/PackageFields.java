package org.lexcudf.model;

import java.util.Optional;

/**
 * The fields of a universe's packages, decoded only when asked for: a solve looks at few of them.
 * Implementations are safe for several threads.
 */
public interface PackageFields {
  /** The value of an extra property, or of depends, conflicts or provides. */
  Value value(int pkg, Property property);

  /** Sends the value of a property that holds items. */
  default void send(int pkg, Property property, ItemSink sink) {
    ((Formula) value(pkg, property)).sendTo(sink);
  }

  /** A field as a format other than CUDF has it, if it has. */
  default Optional<String> freeField(int pkg, String name) {
    return Optional.empty();
  }
}
