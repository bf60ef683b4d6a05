package org.lexcudf.ecosystem.debian.archive;

import java.util.List;

/**
 * The architectures that a system is set up for.
 *
 * @param own the native one
 * @param configured all of them in apt's order, or none if the files do not say
 */
public record Architectures(String own, List<String> configured) {
  /** apt lets no package of any other architecture serve one that is not its own. */
  boolean isConfigured(String architecture) {
    return configured.isEmpty() || configured.contains(architecture);
  }

  /** It is lower for an architecture that apt likes better. */
  int rank(String architecture) {
    if (architecture.equals(own)) {
      return -1;
    }
    return configured.contains(architecture) ? configured.indexOf(architecture) : configured.size();
  }
}
