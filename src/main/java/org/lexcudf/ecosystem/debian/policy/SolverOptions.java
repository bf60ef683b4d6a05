package org.lexcudf.ecosystem.debian.policy;

import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.control.Key;

/**
 * What apt tells an external solver whatever the command is. Only a scenario has these options. Its
 * plan is for apt to carry out, so phased updates and Multi-Arch skew count only then.
 *
 * @param machine the machine ID, which decides whether a phased update has arrived; or empty
 * @param preferences criteria that replace ours, or empty
 */
public record SolverOptions(boolean strictPinning, String machine, String preferences) {
  public boolean hasCriteria() {
    return !preferences.isEmpty();
  }

  SolverOptions withLoosePinning() {
    return new SolverOptions(false, machine, preferences);
  }

  /** Whether pinning keeps a version from being installed. */
  boolean hides(Listing listing) {
    return listing.isFromApt()
        && !listing.state().installed()
        && !listing.candidate()
        && (strictPinning || listing.stanza().number(Key.PIN) < 0);
  }
}
