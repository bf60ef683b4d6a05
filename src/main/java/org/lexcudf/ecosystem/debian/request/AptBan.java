package org.lexcudf.ecosystem.debian.request;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Hindrance;
import org.lexcudf.model.parts.Identity;

/** Why apt would not install a version. */
public record AptBan(Hindrance hindrance, String reason) implements Origin.Ban {
  static final AptBan LEFT_OUT = new AptBan(Hindrance.DEPENDENCY, "the request leaves it out");
  static final AptBan ON_HOLD = new AptBan(Hindrance.HOLD, "it is on hold");
  static final AptBan NEW_FORBIDDEN =
      new AptBan(Hindrance.DEPENDENCY, "the request forbids new packages");
  static final AptBan PHASED =
      new AptBan(Hindrance.PHASING, "it is a phased update that has not reached this machine");
  static final AptBan STILL_PHASING =
      new AptBan(Hindrance.PHASING, "it is a phased update that has not reached every machine");
  static final AptBan UNASKED_SOURCE =
      new AptBan(
          Hindrance.DEPENDENCY, "it is a source package, and the request does not ask for it");

  public AptBan {
    reason = Printable.of(reason);
  }

  /** An installed twin, also "Multi-Arch: same", has another version as its candidate. */
  static AptBan outOfStep(Identity twinsCandidate) {
    return new AptBan(
        Hindrance.DEPENDENCY,
        "apt keeps it in step with "
            + twinsCandidate.qualifiedName()
            + ", whose candidate is "
            + twinsCandidate.version());
  }

  static AptBan pinned(Listing hidden, @Nullable Deb candidate) {
    String own =
        "it has the pin "
            + hidden.pin()
            + Releases.usualNames(hidden).stream()
                .findFirst()
                .map(suite -> " in " + suite)
                .orElse("");
    if (hidden.pin() < 0 || candidate == null) {
      return new AptBan(Hindrance.PIN, own);
    }
    int candidatesPin = candidate.listing().pin();
    return new AptBan(
        Hindrance.PIN,
        hidden.pin() < candidatesPin
            ? own + ", and " + candidate.version() + " has " + candidatesPin
            : "pinning hides it, since the candidate is " + candidate.version());
  }

  static AptBan otherVersionNamed(String version) {
    return new AptBan(
        Hindrance.PIN, "the request, by a version or a suite that it names, asks for " + version);
  }

  static AptBan unconfigured(String architecture) {
    return new AptBan(Hindrance.DEPENDENCY, "the system lacks the architecture " + architecture);
  }
}
