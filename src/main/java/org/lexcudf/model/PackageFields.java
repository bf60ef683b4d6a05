package org.lexcudf.model;

import java.util.BitSet;
import java.util.List;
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

  /** Sends the first alternative of each dependency that has several. */
  default void sendFirstChoices(int pkg, ItemSink sink) {
    Formula.ofList(((Formula) value(pkg, Property.DEPENDS)).firstChoices()).sendTo(sink);
  }

  /**
   * Says that the relations of all packages will be asked for, and that a second thread may start
   * on them.
   */
  default void prepareAll() {}

  /** A field as a format other than CUDF has it, if it has. */
  default Optional<String> freeField(int pkg, String name) {
    return Optional.empty();
  }

  /**
   * The fields for a problem's wishes, in an ecosystem whose rules depend on what is asked. Clauses
   * keep their places. For a problem with no wishes, they allow all that they can for any.
   */
  default PackageFields fittedTo(Universe universe, Request request, List<Demand> demands) {
    return this;
  }

  /** The packages for which that can decide whether they are installable. */
  default BitSet fittedPackages() {
    return new BitSet();
  }

  /** What an installation breaks of the rules that the fields were translated from. */
  default List<String> faults(Installation solution) {
    return List.of();
  }
}
