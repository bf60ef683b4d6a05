package org.lexcudf.ecosystem.registry;

import com.google.common.collect.ImmutableRangeSet;
import java.util.List;
import org.lexcudf.ecosystem.registry.version.Version;

/**
 * A requirement that has been read: what a package requires or excludes, or a request asks for.
 *
 * @param text as it was written
 */
record Dependency(String text, List<Alternative> alternatives) {
  /** A name, with the versions of it that will do. */
  record Alternative(String name, ImmutableRangeSet<Version> versions) {
    /** What is provided without a version meets only an alternative that has no bound. */
    boolean isUnbounded() {
      return versions.complement().isEmpty();
    }
  }

  List<String> names() {
    return alternatives.stream().map(Alternative::name).distinct().toList();
  }
}
