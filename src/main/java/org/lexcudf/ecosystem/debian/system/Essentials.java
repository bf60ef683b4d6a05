package org.lexcudf.ecosystem.debian.system;

import java.util.List;
import java.util.function.Predicate;
import org.lexcudf.ecosystem.debian.archive.DebianKeeps;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.model.parts.Demand;

/**
 * The demands for the native Essential packages, one for each name. Only what a stanza says counts
 * here, since a system can do without apt.
 */
public final class Essentials {
  private Essentials() {}

  /** For the names of which any version is Essential. */
  public static List<Demand> ofAnyVersion(Catalog catalog) {
    return demands(catalog, deb -> true);
  }

  /** For the names whose candidate is Essential, unless only a NotAutomatic suite has it. */
  public static List<Demand> ofCandidates(Catalog catalog) {
    return demands(
        catalog, deb -> deb.isCandidate() && deb.siblings().stream().anyMatch(Essentials::isInUse));
  }

  private static boolean isInUse(Deb deb) {
    return deb.stanza().flag(Key.ESSENTIAL)
        && (deb.isInstalled() || deb.listing().releasePin() >= Release.USUAL_PIN);
  }

  private static List<Demand> demands(Catalog catalog, Predicate<Deb> counts) {
    return catalog.debs().stream()
        .filter(
            deb -> deb.stanza().flag(Key.ESSENTIAL) && catalog.isNative(deb) && counts.test(deb))
        .map(Deb::siblingIds)
        .distinct()
        .map(versions -> Demand.always(versions, DebianKeeps.ESSENTIAL.origin()))
        .toList();
  }
}
