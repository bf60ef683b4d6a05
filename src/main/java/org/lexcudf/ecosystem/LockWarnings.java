package org.lexcudf.ecosystem;

import java.util.Optional;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Identity;

/** What to say where the lists have moved on since a lock was made. */
public final class LockWarnings {
  private LockWarnings() {}

  /** The successor is the version that takes the locked one's place, if there is any. */
  public static String gone(Identity locked, Optional<String> successor) {
    return Printable.of(
        locked.shortName()
            + " "
            + locked.version()
            + " is locked, but no longer listed; "
            + successor
                .map(version -> "starting from " + version + " in its place")
                .orElse("there is no other version of it"));
  }

  public static String otherFile(Identity locked) {
    return Printable.of(
        locked.shortName()
            + " "
            + locked.version()
            + " is listed with another sha256 than the lock has");
  }
}
