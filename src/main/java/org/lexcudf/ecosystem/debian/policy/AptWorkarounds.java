package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.lexcudf.ecosystem.SavingWorkaround;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.Workaround.Lever;
import org.lexcudf.ecosystem.Workarounds;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.request.RequestedChanges;
import org.lexcudf.ecosystem.debian.request.Restrictions;
import org.lexcudf.ecosystem.debian.settings.Priorities;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;

/**
 * The settings of apt that could change what becomes of a request.
 *
 * @param asked the request as it was asked
 * @param narrowed the same once the versions that it names are the candidates
 */
record AptWorkarounds(
    AptAttempt asked, AptAttempt narrowed, RequestedChanges requested, Restrictions restrictions)
    implements Workarounds {
  @Override
  public List<Workaround> forRefusal(List<Requirement> blamed) {
    boolean hasHolds = narrowed.catalog().debs().stream().anyMatch(restrictions::isHeld);
    List<Workaround> workarounds =
        new ArrayList<>(VersionWorkaround.nearest(asked, narrowed.policy().packages(), blamed));
    int beforeReleases = workarounds.size();
    workarounds.addAll(targetReleases());
    if (isPinned()) {
      // On lists this names a few versions, which is milder than -t. Under apt it lifts all pins.
      workarounds.add(
          asked.isOfScenario() ? workarounds.size() : beforeReleases,
          new AptWorkaround(asked, Set.of(Lever.PIN), narrowed::withLoosePinning));
    }
    if (hasHolds) {
      workarounds.add(
          new AptWorkaround(asked, Set.of(Lever.HOLD), () -> asked.withoutHolds(any -> true)));
    }
    if (isPinned() && hasHolds) {
      Supplier<AptAttempt> both = () -> narrowed.withLoosePinning().withoutHolds(any -> true);
      workarounds.add(new AptWorkaround(asked, Set.of(Lever.HOLD, Lever.PIN), both));
    }
    return workarounds;
  }

  /** An installation must not cost manual packages only because pinning hides their upgrades. */
  @Override
  public List<SavingWorkaround> againstLosses(Installation plan) {
    AptSystem system = narrowed.policy().system();
    if (system.options().hasCriteria()
        || system.start() == AptSystem.Start.LOCK
        || narrowed.request().install().isEmpty()) {
      return List.of();
    }
    boolean losesManual =
        narrowed.catalog().installed().stream()
            .filter(deb -> deb.isManual() && !requested.isRemoved(deb))
            .anyMatch(deb -> deb.siblings().stream().noneMatch(each -> plan.contains(each.id())));
    return losesManual ? targetReleases() : List.of();
  }

  private boolean isPinned() {
    return narrowed.policy().system().options().strictPinning()
        && !narrowed.policy().packages().hidden().isEmpty();
  }

  private List<SavingWorkaround> targetReleases() {
    List<String> releases = isPinned() ? releasesHeldBack(narrowed.policy().packages()) : List.of();
    return releases.stream()
        .<SavingWorkaround>map(release -> ReleaseWorkaround.of(asked, requested.wanted(), release))
        .toList();
  }

  /**
   * The releases that have a version which is newer than its candidate, and so is held back by
   * pinning, the best pinned first. A negative priority forbids a version, and is left alone.
   */
  private static List<String> releasesHeldBack(DebianArchive archive) {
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
        .toList();
  }
}
