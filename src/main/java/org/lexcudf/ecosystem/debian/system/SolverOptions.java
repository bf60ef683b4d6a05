package org.lexcudf.ecosystem.debian.system;

import org.jspecify.annotations.Nullable;

/**
 * What apt tells an external solver whatever the command is.
 *
 * @param machine the machine ID, which decides whether a phased update has arrived; empty if the
 *     machine has none, or null if it is not known
 * @param preferences criteria that replace ours, or empty
 * @param ofScenario whether apt has said this, and so has already picked the versions that its user
 *     named
 */
public record SolverOptions(
    boolean strictPinning, @Nullable String machine, String preferences, boolean ofScenario) {
  /** What apt would say by default. */
  public static SolverOptions ofLists(@Nullable String machine) {
    return new SolverOptions(true, machine, "", false);
  }

  public boolean hasCriteria() {
    return !preferences.isEmpty();
  }

  public SolverOptions withLoosePinning() {
    return new SolverOptions(false, machine, preferences, ofScenario);
  }

  public SolverOptions forAnyMachine() {
    return new SolverOptions(strictPinning, null, preferences, ofScenario);
  }
}
