package org.lexcudf.ecosystem.debian.policy;

import org.lexcudf.model.Identity;
import org.lexcudf.model.Origin;

/** Why apt would not install a version. */
public sealed interface AptBan extends Origin.Ban {
  /** The reasons that need no detail. */
  enum Plain implements AptBan {
    LEFT_OUT,
    ON_HOLD,
    NEW_FORBIDDEN,
    PHASED,
    UNASKED_SOURCE
  }

  /**
   * An installed twin, which is "Multi-Arch: same" as well, has another version as its candidate.
   */
  record OutOfStep(Identity twinsCandidate) implements AptBan {}
}
