package org.lexcudf.ecosystem.debian.request;

import java.util.Comparator;
import java.util.Optional;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.system.AptCall;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.model.Universe;

/** The newer versions that a request to upgrade would have, if nothing kept them back. */
public record SoughtUpgrades(
    AptCall policy, RequestedChanges requested, Restrictions restrictions) {
  public Optional<Upgrade> of(Deb installed) {
    Catalog catalog = policy.catalog();
    boolean isNamed = requested.isUpgradedByName(installed);
    boolean upgradesAll = policy.command().has(AptCommand.Switch.UPGRADE_ALL);
    if (!isNamed && (!upgradesAll || requested.wanted().contains(installed))) {
      return Optional.empty();
    }
    Deb candidate = installed.candidateSibling();
    if (candidate != null && candidate != installed) {
      return upgradesAll || candidate.id() > installed.id()
          ? Optional.of(new Upgrade(catalog.identity(candidate), candidate.id(), null, true))
          : Optional.empty();
    }
    // Of several that pinning hides, it is the nearest among those that are worth a mention.
    return policy.packages().hidden().versionsOf(installed).stream()
        .filter(version -> DpkgOrder.compare(version.version(), installed.version()) > 0)
        .map(version -> pinnedOut(version, installed, isNamed))
        .min(Comparator.comparing(upgrade -> !upgrade.notable()));
  }

  /**
   * A suite that is pinned low as a whole has newer versions of most packages, which is no news.
   */
  private Upgrade pinnedOut(Listing version, Deb installed, boolean isNamed) {
    boolean isPinnedByName =
        version.standing().pinnedByName()
            || (installed.listing().standing().pinnedByName()
                && version.pin() >= Release.USUAL_PIN);
    return new Upgrade(
        policy.catalog().identity(version),
        Universe.NO_PACKAGE,
        restrictions.pinnedOut(version, installed),
        isNamed || isPinnedByName || version.standing().phasing());
  }
}
