package org.lexcudf.ecosystem.debian.policy;

import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.debian.archive.Deb;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.archive.Releases;
import org.lexcudf.model.Hindrance;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Origin;

/** Why apt would not install a version. */
public sealed interface AptBan extends Origin.Ban {
  /** The reasons that need no detail. */
  enum Plain implements AptBan {
    LEFT_OUT(Hindrance.DEPENDENCY),
    ON_HOLD(Hindrance.HOLD),
    NEW_FORBIDDEN(Hindrance.DEPENDENCY),
    /** It has not reached the machine. */
    PHASED(Hindrance.PHASING),
    /** It has not reached every machine, and the plan is for any. */
    STILL_PHASING(Hindrance.PHASING),
    UNASKED_SOURCE(Hindrance.DEPENDENCY);

    private final Hindrance hindrance;

    Plain(Hindrance hindrance) {
      this.hindrance = hindrance;
    }

    @Override
    public Hindrance hindrance() {
      return hindrance;
    }
  }

  /**
   * An installed twin, which is "Multi-Arch: same" as well, has another version as its candidate.
   */
  record OutOfStep(Identity twinsCandidate) implements AptBan {}

  /**
   * Pinning hides it.
   *
   * @param suite one that has it, or empty
   * @param candidate the version that it leaves, or empty if there is none
   */
  record Pinned(int pin, String suite, String candidate, int candidatesPin) implements AptBan {
    static Pinned of(Listing hidden, @Nullable Deb candidate) {
      return new Pinned(
          hidden.pin(),
          Releases.usualNames(hidden).stream().findFirst().orElse(""),
          candidate == null ? "" : candidate.version(),
          candidate == null ? 0 : candidate.listing().pin());
    }

    @Override
    public Hindrance hindrance() {
      return Hindrance.PIN;
    }
  }

  /** The request names another version, or a suite that has one. */
  record OtherVersionNamed(String version) implements AptBan {
    @Override
    public Hindrance hindrance() {
      return Hindrance.PIN;
    }
  }

  /** The system is not set up for its architecture. */
  record Unconfigured(String architecture) implements AptBan {}
}
