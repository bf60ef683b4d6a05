package org.lexcudf.ecosystem.p2.metadata;

import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;

/**
 * What a unit requires or excludes.
 *
 * @param filter the environments in which it counts; all if it is null
 */
public record UnitRequirement(
    Selector selector, Strength strength, boolean greedy, @Nullable LdapFilter filter) {
  /** p2 gives a least and a greatest count of matches, but only whether they are 0 matters. */
  public enum Strength {
    MANDATORY,
    OPTIONAL,
    NEGATIVE
  }

  /** Whether its matches join the slice. */
  public boolean extendsSlice() {
    return greedy && strength != Strength.NEGATIVE;
  }

  @Override
  public String toString() {
    return selector
        + (greedy || strength == Strength.NEGATIVE ? "" : " (non-greedy)")
        + (filter == null ? "" : " [filter " + filter + "]");
  }
}
