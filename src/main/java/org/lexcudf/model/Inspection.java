package org.lexcudf.model;

import java.util.List;

/**
 * One installation, checked by an ecosystem's rules as its files state them. An implementation
 * shares no logic with the resolving of clauses, so that it catches a mistake made there. It is
 * safe for several threads.
 */
public abstract class Inspection {
  /** A member's offer of a name. One that is not versioned offers every version. */
  public record Offer(int pkg, boolean versioned, long version) {}

  protected final Universe universe;
  protected final Installation installation;

  protected Inspection(Universe universe, Installation installation) {
    this.universe = universe;
    this.installation = installation;
  }

  /** Appends a fault for each of a member's relations that the installation breaks. */
  public abstract void checkRelations(int pkg, List<Fault> faults);

  /** A member that meets a requirement, or {@link Universe#NO_PACKAGE}. */
  public int match(Requirement requirement) {
    for (int pkg : requirement.candidates().packages()) {
      if (installation.contains(pkg)) {
        return pkg;
      }
    }
    return Universe.NO_PACKAGE;
  }

  /** The members' offers of the name that an upgrade is about. The upgrade has a candidate. */
  public List<Offer> offers(Requirement upgrade) {
    return installation.versionsOf(universe, upgrade.candidates().firstName()).stream()
        .map(pkg -> new Offer(pkg, true, universe.version(pkg)))
        .toList();
  }
}
