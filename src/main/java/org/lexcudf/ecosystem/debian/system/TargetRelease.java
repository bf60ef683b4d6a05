package org.lexcudf.ecosystem.debian.system;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.settings.Priorities;
import org.lexcudf.ecosystem.naming.DpkgOrder;

/** A release as apt's option -t names it. */
public record TargetRelease(String name) {
  /**
   * The releases that have a version which is newer than its candidate, and so is held back by
   * pinning, the best pinned first. A negative priority forbids a version, and is left alone.
   */
  public static List<TargetRelease> heldBackIn(DebianArchive archive) {
    Map<String, Listing> byReleases = new HashMap<>();
    for (Listing hidden : archive.hidden().all()) {
      List<Deb> versions = archive.catalog().versionsOf(hidden.name(), hidden.architecture());
      boolean isNewest =
          archive.hidden().without(versions).stream()
              .allMatch(deb -> DpkgOrder.compare(deb.version(), hidden.version()) < 0);
      if (isNewest
          && !hidden.candidate()
          && hidden.pin() >= 0
          && hidden.pin() < Priorities.TARGET_PIN) {
        byReleases.merge(
            Releases.text(hidden),
            hidden,
            BinaryOperator.minBy(Comparator.comparing(Listing::pin)));
      }
    }
    return byReleases.values().stream()
        .sorted(Comparator.comparing(Listing::pin).reversed().thenComparing(Releases::text))
        .flatMap(listing -> Releases.usualNames(listing).stream())
        .distinct()
        .map(TargetRelease::new)
        .toList();
  }
}
