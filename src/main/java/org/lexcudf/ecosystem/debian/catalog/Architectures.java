package org.lexcudf.ecosystem.debian.catalog;

import java.util.List;
import org.lexcudf.base.Joined;

/**
 * The architectures that a system is set up for.
 *
 * @param own the native one
 * @param configured all of them in apt's order, or none if any will do
 * @param settled whether the system has said which it has, so that a request cannot add one
 */
public record Architectures(String own, List<String> configured, boolean settled) {
  /** apt lets no package of any other architecture serve one that is not its own. */
  public boolean isConfigured(String architecture) {
    return architecture.equals(own) || configured.isEmpty() || configured.contains(architecture);
  }

  /** The same, with an architecture that a request names, if it can be added. */
  public Architectures with(String named) {
    return settled || isConfigured(named) || named.equals(Listing.NO_ARCHITECTURE)
        ? this
        : new Architectures(own, Joined.lists(configured, List.of(named)), false);
  }

  /** The rank is lower for an architecture that apt prefers. */
  public int rank(String architecture) {
    if (architecture.equals(own)) {
      return -1;
    }
    return configured.contains(architecture) ? configured.indexOf(architecture) : configured.size();
  }
}
