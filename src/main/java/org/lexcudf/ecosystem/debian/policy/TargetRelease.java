package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.debian.archive.Catalog;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.archive.Releases;
import org.lexcudf.ecosystem.debian.control.Key;

/** A release as apt's option -t names it, and what that option does to the candidates. */
record TargetRelease(String name) {
  /** The priority that the option gives. */
  private static final int TARGET_PIN = 990;

  /**
   * The releases that have a version which is newer than its candidate, and so is held back by
   * pinning.
   */
  static List<TargetRelease> heldBackIn(Catalog catalog) {
    Map<String, Listing> byReleases = new HashMap<>();
    for (Listing hidden : catalog.hidden()) {
      boolean isNewest =
          catalog.versionsOf(hidden.name(), hidden.architecture()).stream()
              .allMatch(deb -> DpkgOrder.compare(deb.version(), hidden.version()) < 0);
      if (isNewest && isRaised(hidden)) {
        byReleases.putIfAbsent(hidden.stanza().text(Key.RELEASE), hidden);
      }
    }
    return byReleases.values().stream()
        .flatMap(listing -> Releases.usualNames(listing).stream())
        .distinct()
        .sorted()
        .map(TargetRelease::new)
        .toList();
  }

  /** A negative priority forbids a version, and is left alone. */
  private static boolean isRaised(Listing listing) {
    return pin(listing) >= 0 && pin(listing) < TARGET_PIN;
  }

  private static long pin(Listing listing) {
    return listing.stanza().number(Key.PIN);
  }

  /** The listings with the candidates that apt would choose under the option. */
  List<Listing> repinned(List<Listing> listings) {
    List<Listing> repinned = new ArrayList<>(listings.size());
    for (List<Listing> versions :
        Multimaps.asMap(Multimaps.index(listings, Listing::qualifiedName)).values()) {
      Listing usual = best(versions, TargetRelease::pin);
      Listing targeted =
          best(
              versions,
              each -> isRaised(each) && Releases.isIn(each, name) ? TARGET_PIN : pin(each));
      // A candidate that the priorities do not explain was named on the command line, and stays.
      boolean moves = !usual.equals(targeted) && usual.candidate();
      versions.forEach(
          each -> repinned.add(moves ? each.withCandidacy(each.equals(targeted)) : each));
    }
    return repinned;
  }

  /** The version of the highest priority, and then the newest, that is no downgrade. */
  private static Listing best(List<Listing> versions, ToLongFunction<Listing> priority) {
    Comparator<Listing> byVersion = Comparator.comparing(Listing::version, DpkgOrder::compare);
    Listing lowest =
        versions.stream()
            .filter(each -> each.state().installed())
            .findFirst()
            .orElseGet(() -> Collections.min(versions, byVersion));
    return versions.stream()
        .filter(each -> byVersion.compare(each, lowest) >= 0)
        .max(Comparator.comparingLong(priority).thenComparing(byVersion))
        .orElseThrow();
  }
}
