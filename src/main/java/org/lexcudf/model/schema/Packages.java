package org.lexcudf.model.schema;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.lexcudf.model.parts.Identity;

/**
 * What a universe's packages say of themselves. It is decoded only when asked for, since a solve
 * looks at few of them. Implementations are safe for several threads.
 */
public interface Packages {
  Schema schema();

  Identity identity(int pkg);

  /** The value of a declared property. For a relation, any format but CUDF gives the default. */
  Value value(int pkg, Property property);

  /** A field that the format has without declaring it, if the package has one of that name. */
  default Optional<String> freeField(int pkg, String name) {
    return Optional.empty();
  }

  /** Whether a criterion may read a free field: the package has it, or its absence means "no". */
  default boolean speaksOf(int pkg, String name) {
    return freeField(pkg, name).isPresent();
  }

  /** The names of a package's free fields, for suggesting one in place of a misspelt name. */
  default Collection<String> freeFieldNames(int pkg) {
    return List.of();
  }
}
