package org.lexcudf.ecosystem.registry.version;

import com.google.common.collect.Range;
import java.util.Comparator;
import java.util.Optional;
import org.lexcudf.base.InputException;

/** How versions are written and ordered. */
public interface VersionScheme {
  static VersionScheme semantic() {
    return new SemanticScheme();
  }

  static VersionScheme orderedBy(Comparator<String> order) {
    return new ComparatorScheme(order);
  }

  /**
   * Reads a version.
   *
   * @throws InputException if it is malformed
   */
  Version parse(String text);

  /**
   * The range that a shorthand such as "^1.2" or "1.x" stands for, if the scheme has that one.
   *
   * @param operator empty if there is none
   */
  default Optional<Range<Version>> shorthand(String operator, String text) {
    return Optional.empty();
  }
}
