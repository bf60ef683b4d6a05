package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.LockWarnings;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.archive.Release;
import org.lexcudf.ecosystem.debian.archive.Releases;
import org.lexcudf.lock.Lock;
import org.lexcudf.lock.LockedPackage;
import org.lexcudf.model.Identity;

/** Takes what is installed from a lock. */
public final class LockedState {
  private LockedState() {}

  /**
   * Marks the lock's packages as installed, and returns a warning for each that is not listed as it
   * was.
   */
  public static List<String> install(Lock lock, String architecture, List<Listing> listings) {
    Set<String> names =
        lock.packages().stream().map(pkg -> pkg.key().name()).collect(toImmutableSet());
    ListMultimap<String, Integer> positions = ArrayListMultimap.create();
    // Of two lists with one version, the later one counts.
    for (int i = listings.size() - 1; i >= 0; i--) {
      if (names.contains(listings.get(i).name())) {
        positions.put(listings.get(i).qualifiedName(), i);
      }
    }
    List<String> warnings = new ArrayList<>();
    for (LockedPackage locked : lock.packages()) {
      Identity identity = locked.key().identity(architecture);
      Optional<Integer> nearest =
          positions.get(identity.qualifiedName()).stream()
              .max(Comparator.comparing(listings::get, nearness(locked)));
      Optional<Listing> chosen = nearest.map(listings::get);
      if (chosen.isEmpty() || !chosen.get().version().equals(identity.version())) {
        warnings.add(LockWarnings.gone(identity, chosen.map(Listing::version)));
      } else if (Releases.download(chosen.get()).isOtherFileThan(locked.download())) {
        warnings.add(LockWarnings.otherFile(identity));
      }
      nearest.ifPresent(
          at -> listings.set(at, listings.get(at).with(new Listing.State(true, false, false))));
    }
    return warnings;
  }

  /**
   * The locked version is the nearest. In its place comes what an upgrade would take, but from a
   * suite that is not automatic only if the locked version came from there.
   */
  private static Comparator<Listing> nearness(LockedPackage locked) {
    String version = locked.key().version();
    return Comparator.comparing((Listing listing) -> listing.version().equals(version))
        .thenComparing(
            listing ->
                listing.releasePin() >= Release.USUAL_PIN
                    || Releases.isIn(listing, locked.download().suite()))
        .thenComparing(listing -> DpkgOrder.compare(listing.version(), version) > 0)
        .thenComparing(listing -> listing.isFromApt() && listing.candidate())
        .thenComparing(Listing::releasePin)
        .thenComparing(Listing::version, DpkgOrder::compare);
  }
}
