package org.lexcudf.ecosystem.debian.policy;

import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.control.Key;

/**
 * What apt tells an external solver whatever the command is. Where these are known, apt will carry
 * the plan out, so its quirks count.
 *
 * @param machine what phased updates are drawn by, or empty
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
