package org.lexcudf.ecosystem.p2;

import org.jspecify.annotations.Nullable;

/**
 * What a unit requires or excludes.
 *
 * @param filter the environments in which it counts; all if it is null
 */
record UnitRequirement(
    Selector selector, Strength strength, boolean greedy, @Nullable LdapFilter filter) {
  /** Of p2's counts, only whether they are 0 matters. */
  enum Strength {
    MANDATORY,
    OPTIONAL,
    NEGATIVE
  }

  /** Whether its matches join the slice. */
  boolean pulls() {
    return greedy && strength != Strength.NEGATIVE;
  }

  @Override
  public String toString() {
    return selector
        + (greedy || strength == Strength.NEGATIVE ? "" : " (non-greedy)")
        + (filter == null ? "" : " [filter " + filter + "]");
  }
}
