package org.lexcudf.ecosystem.debian.request;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.debian.archive.DebClause;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.DebianKeeps;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.settings.PhasedUpdates;
import org.lexcudf.ecosystem.debian.system.AptCall;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.debian.system.AptCommand.Switch;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Pinning;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.support.Upgrade;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Request;

/** What a plan may not touch or bring. A request overrides them for the packages that it names. */
public final class Restrictions {
  private final AptSystem system;
  private final Catalog catalog;
  private final HiddenVersions hidden;
  private final AptCommand command;
  private final Request request;
  private final RequestedChanges requested;

  /** The phased updates that have not reached this machine. */
  private final Set<Deb> waiting = new HashSet<>();

  public Restrictions(AptCall policy, Request request, RequestedChanges requested) {
    this.system = policy.system();
    this.catalog = policy.catalog();
    this.command = policy.command();
    this.request = request;
    this.requested = requested;
    this.hidden = policy.packages().hidden();
    // For a lock, the pins have seen to this already.
    if (command.has(Switch.UPGRADE_ALL) && !system.pinning().forLock()) {
      catalog.installed().forEach(this::notePhasedUpdate);
    }
    if (!waiting.isEmpty()) {
      Set<String> phases = phasesAskedFor(policy.packages());
      waiting.removeIf(deb -> phases.contains(Pinning.phase(deb.listing())));
    }
  }

  /**
   * The source versions whose updates do not wait: those of the packages that the request names,
   * and of all that these cannot do without.
   */
  private Set<String> phasesAskedFor(DebianArchive archive) {
    Set<Deb> reached = new HashSet<>(requested.wanted());
    Deque<Deb> unexplored = new ArrayDeque<>(reached);
    while (!unexplored.isEmpty()) {
      for (DebClause clause : archive.clauses(unexplored.removeFirst(), Key.DEPENDS)) {
        if (clause.options().size() == 1 && reached.add(clause.options().get(0))) {
          unexplored.add(clause.options().get(0));
        }
      }
    }
    return reached.stream().map(deb -> Pinning.phase(deb.listing())).collect(toImmutableSet());
  }

  private void notePhasedUpdate(Deb installed) {
    Deb candidate = installed.candidateSibling();
    if (candidate == null
        || candidate == installed
        || !PhasedUpdates.isPhasing(candidate.listing())) {
      return;
    }
    List<Listing> versions =
        Joined.lists(
            Lists.transform(installed.siblings(), Deb::listing), hidden.versionsOf(installed));
    if (PhasedUpdates.mustWait(
        candidate.listing(),
        installed.listing(),
        versions,
        system.options().machine(),
        system.settings())) {
      waiting.add(candidate);
    }
  }

  /** Whether the package has to stay as it is, installed or not. */
  public boolean isHeld(Deb deb) {
    if (!deb.isOnHold() || requested.isNamed(deb)) {
      return false;
    }
    Deb holder = requireNonNullElse(deb.installedSibling(), deb);
    return command.leavesOut(deb) || !request.lifts(holder.id(), DebianKeeps.HOLD);
  }

  /** The strictest keep of each installed package that has one. */
  public Map<Integer, Keep> keeps() {
    Map<Integer, Keep> keeps = new HashMap<>();
    for (Deb deb : catalog.installed()) {
      for (Keep keep : keepsOf(deb)) {
        if (!request.lifts(deb.id(), keep)) {
          keeps.putIfAbsent(deb.id(), keep);
        }
      }
    }
    return keeps;
  }

  private List<Keep> keepsOf(Deb installed) {
    List<Keep> keeps = new ArrayList<>(0);
    if (requested.isNamed(installed)) {
      return keeps;
    }
    if (isHeld(installed)) {
      keeps.add(DebianKeeps.HOLD);
    }
    if ((installed.isEssential() || system.settings().isProtected(installed))
        && !hasNativeTwin(installed)) {
      keeps.add(installed.isEssential() ? DebianKeeps.ESSENTIAL : DebianKeeps.PROTECTED);
    }
    if (command.has(Switch.FORBID_REMOVE)) {
      keeps.add(DebianKeeps.FORBID_REMOVE);
    }
    return keeps;
  }

  /** A foreign package is not vital if the native one of its name is there or comes. */
  private boolean hasNativeTwin(Deb deb) {
    return catalog.twins(deb).stream()
        .filter(catalog::isNative)
        .anyMatch(twin -> twin.isInstalled() || requested.wanted().contains(twin));
  }

  /** Why a version may not come, or null if it may. */
  Origin.@Nullable Ban ban(Deb deb) {
    if (deb.listing().state().vanished()) {
      return new Origin.Vanished();
    } else if (hidden.contains(deb)) {
      return system.lacksArchitectureOf(deb)
          ? AptBan.unconfigured(deb.architecture())
          : pinnedOut(deb.listing(), deb);
    } else if (deb.isInstalled() || (requested.isWanted(deb) && requested.isNamed(deb))) {
      return null;
    }
    boolean isNew = deb.installedSibling() == null;
    if (isNew && requested.isUnaskedSource(deb)) {
      return AptBan.UNASKED_SOURCE;
    } else if (isNew && isHeld(deb)) {
      return command.leavesOut(deb) ? AptBan.LEFT_OUT : AptBan.ON_HOLD;
    } else if (isNew && command.has(Switch.FORBID_NEW)) {
      return AptBan.NEW_FORBIDDEN;
    } else if (waiting.contains(deb)) {
      return system.options().machine() == null ? AptBan.STILL_PHASING : AptBan.PHASED;
    }
    // Twins have to stay in step only in a plan that apt itself will carry out.
    return system.allowsAnyVersion() || system.start() == AptSystem.Start.LOCK
        ? null
        : outOfStep(deb);
  }

  /** Why pinning hides a version of a package. */
  private AptBan pinnedOut(Listing version, Deb sibling) {
    Deb candidate = sibling.candidateSibling();
    if (candidate != null && system.pinning().chosen().contains(candidate.stanza())) {
      return AptBan.otherVersionNamed(candidate.version());
    }
    return version.standing().phasing() ? AptBan.STILL_PHASING : AptBan.pinned(version, candidate);
  }

  /**
   * Bans a "Multi-Arch: same" version if an installed twin's candidate is another version. apt
   * would drop its Install from a plan, and still obey the Removes that were made for it.
   */
  private @Nullable AptBan outOfStep(Deb deb) {
    for (Deb twin : catalog.twins(deb)) {
      if (twin.isCandidate()
          && twin.installedSibling() != null
          && !twin.version().equals(deb.version())
          && deb.isMultiArch("same")
          && twin.isMultiArch("same")
          && twin.listing().isDownloadable()) {
        return AptBan.outOfStep(catalog.identity(twin));
      }
    }
    return null;
  }

  /** The newer version that a request to upgrade would have, if nothing kept it back. */
  public Optional<Upgrade> soughtUpgrade(Deb installed) {

    boolean isNamed = requested.isUpgradedByName(installed);
    boolean upgradesAll = command.has(Switch.UPGRADE_ALL);
    if (!isNamed && (!upgradesAll || requested.wanted().contains(installed))) {
      return Optional.empty();
    }
    Deb candidate = installed.candidateSibling();
    if (candidate != null && candidate != installed) {
      return upgradesAll || candidate.id() > installed.id()
          ? Optional.of(new Upgrade(catalog.identity(candidate), candidate.id(), null, true))
          : Optional.empty();
    }
    // Of the versions that pinning hides, take the nearest, and prefer one worth a mention.
    return hidden.versionsOf(installed).stream()
        .filter(version -> DpkgOrder.compare(version.version(), installed.version()) > 0)
        .map(version -> hiddenUpgrade(version, installed, isNamed))
        .min(Comparator.comparing(upgrade -> !upgrade.notable()));
  }

  /** A suite that is pinned low has newer versions of most packages, so those are not listed. */
  private Upgrade hiddenUpgrade(Listing version, Deb installed, boolean isNamed) {
    boolean isPinnedByName =
        version.standing().pinnedByName()
            || (installed.listing().standing().pinnedByName()
                && version.pin() >= Release.USUAL_PIN);
    return new Upgrade(
        catalog.identity(version),
        Universe.NO_PACKAGE,
        pinnedOut(version, installed),
        isNamed || isPinnedByName || version.standing().phasing());
  }
}
