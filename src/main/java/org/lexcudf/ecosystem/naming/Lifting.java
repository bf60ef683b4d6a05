package org.lexcudf.ecosystem.naming;

import org.jspecify.annotations.Nullable;

/**
 * How a user gets rid of a keep.
 *
 * @param instruction what to run or add for a RULE, or null if the file has to be edited
 * @param vital whether the system may not work without the package
 */
public record Lifting(Way way, @Nullable Instruction instruction, boolean vital) {
  /** Where the keep gives way. */
  public enum Way {
    /** To a request that names the package, to remove it or to upgrade it. */
    REQUEST,
    /** To a change of the hold, pin or invariant itself. */
    RULE
  }

  public static final Lifting BY_REQUEST = new Lifting(Way.REQUEST, null, false);
  public static final Lifting BY_EDIT = new Lifting(Way.RULE, null, false);

  public static Lifting by(Instruction instruction) {
    return new Lifting(Way.RULE, instruction, false);
  }

  /** The same way, for a package that the system needs. */
  public Lifting ofVital() {
    return new Lifting(way, instruction, true);
  }
}
