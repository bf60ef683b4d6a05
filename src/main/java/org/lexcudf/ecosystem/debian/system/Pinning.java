package org.lexcudf.ecosystem.debian.system;

import java.util.Set;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.settings.PhasedUpdates;
import org.lexcudf.ecosystem.debian.settings.Preferences;

/**
 * All that decides the pins and the candidates.
 *
 * @param targetRelease what the option -t names, or empty
 * @param chosen the stanzas of versions that are candidates since a request names them
 * @param allowed those of further versions that a plan may take, since a range or a preference
 *     names them
 * @param forLock whether versions that are still phasing stand back for earlier ones
 * @param phasedIn the sources, each with its version, whose packages do not stand back
 */
public record Pinning(
    Preferences preferences,
    String targetRelease,
    Set<Stanza> chosen,
    Set<Stanza> allowed,
    boolean forLock,
    Set<String> phasedIn) {
  public static final Pinning USUAL = of(Preferences.NONE, "");

  public static Pinning of(Preferences preferences, String targetRelease) {
    return new Pinning(preferences, targetRelease, Set.of(), Set.of(), false, Set.of());
  }

  public Pinning targeting(String release) {
    return new Pinning(preferences, release, chosen, allowed, forLock, phasedIn);
  }

  public Pinning choosing(Set<Stanza> versions) {
    return new Pinning(preferences, targetRelease, versions, allowed, forLock, phasedIn);
  }

  public Pinning allowing(Set<Stanza> versions) {
    return new Pinning(preferences, targetRelease, chosen, versions, forLock, phasedIn);
  }

  public Pinning lockingWith(Set<String> sources) {
    return new Pinning(preferences, targetRelease, chosen, allowed, true, sources);
  }

  /** An update is phased in for all packages of a source's version at once. */
  public static String phase(Listing version) {
    return version.source() + " " + version.sourceVersion();
  }

  /** Whether a lock has to do without a version for now, if there is an earlier one. */
  boolean defers(Listing version) {
    return forLock
        && PhasedUpdates.isPhasing(version)
        && !version.state().installed()
        && !phasedIn.contains(phase(version));
  }
}
