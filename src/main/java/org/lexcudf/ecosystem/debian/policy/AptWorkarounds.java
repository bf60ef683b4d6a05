package org.lexcudf.ecosystem.debian.policy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.lexcudf.ecosystem.SavingWorkaround;
import org.lexcudf.ecosystem.Workaround;
import org.lexcudf.ecosystem.Workarounds;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.request.RequestedChanges;
import org.lexcudf.ecosystem.debian.request.Restrictions;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.TargetRelease;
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
    boolean hasHolds =
        narrowed.policy().packages().catalog().debs().stream().anyMatch(restrictions::isHeld);
    List<Workaround> workarounds =
        new ArrayList<>(VersionWorkaround.nearest(asked, narrowed.policy().packages(), blamed));
    int beforeReleases = workarounds.size();
    workarounds.addAll(targetReleases());
    if (isPinned()) {
      // On lists this names a few versions, which is milder than -t. Under apt it lifts all pins.
      workarounds.add(
          asked.isOfScenario() ? workarounds.size() : beforeReleases,
          new AptWorkaround(asked, narrowed, EnumSet.of(Workaround.Lever.PIN)));
    }
    if (hasHolds) {
      workarounds.add(new AptWorkaround(asked, narrowed, EnumSet.of(Workaround.Lever.HOLD)));
    }
    if (isPinned() && hasHolds) {
      workarounds.add(
          new AptWorkaround(
              asked, narrowed, EnumSet.of(Workaround.Lever.HOLD, Workaround.Lever.PIN)));
    }
    return workarounds;
  }

  /**
   * Installing something must not cost manual packages only because pinning hides their upgrades.
   */
  @Override
  public List<SavingWorkaround> againstLosses(Installation plan) {
    AptSystem system = narrowed.policy().system();
    if (system.options().hasCriteria()
        || system.start() == AptSystem.Start.LOCK
        || narrowed.request().install().isEmpty()) {
      return List.of();
    }
    for (Deb deb : narrowed.policy().packages().catalog().installed()) {
      if (deb.isManual()
          && !requested.isRemoved(deb)
          && deb.siblings().stream().noneMatch(version -> plan.contains(version.id()))) {
        return targetReleases();
      }
    }
    return List.of();
  }

  private boolean isPinned() {
    return narrowed.policy().system().options().strictPinning()
        && !narrowed.policy().packages().hidden().isEmpty();
  }

  private List<SavingWorkaround> targetReleases() {
    if (!isPinned()) {
      return List.of();
    }
    return TargetRelease.heldBackIn(narrowed.policy().packages()).stream()
        .<SavingWorkaround>map(release -> new ReleaseWorkaround(asked, requested.wanted(), release))
        .toList();
  }
}
