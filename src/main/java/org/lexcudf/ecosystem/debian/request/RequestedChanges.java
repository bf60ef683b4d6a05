package org.lexcudf.ecosystem.debian.request;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.HiddenVersions;
import org.lexcudf.ecosystem.debian.system.AptCall;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Essentials;
import org.lexcudf.model.Preference;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.request.Request;

/** What a request and apt's command ask of each package. */
public final class RequestedChanges {

  private final Catalog catalog;
  private final AptCommand command;
  private final HiddenVersions hidden;

  /** They are in the order of their ids, since apt does not pass on the order of a request. */
  private final Set<Deb> wanted = new TreeSet<>(Comparator.comparingInt(Deb::id));

  private final List<Deb> preferred = new ArrayList<>();
  private final List<Demand> essentials;

  // These hold the ids of packages.
  private final BitSet ofWantedNames = new BitSet();
  private final BitSet removed = new BitSet();
  private final BitSet named = new BitSet();
  private final BitSet returning = new BitSet();
  private final BitSet askedSources = new BitSet();
  private final BitSet mentioned = new BitSet();

  /** The ids of the names that the request upgrades one by one. */
  private final BitSet upgradedNames = new BitSet();

  public RequestedChanges(AptCall policy, Request request) {
    this.catalog = policy.catalog();
    this.hidden = policy.packages().hidden();
    this.command = policy.command();
    for (Requirement entry : request.remove()) {
      for (Deb deb : candidates(entry)) {
        removed.set(deb.id());
        if (names(entry, deb)) {
          named.set(deb.id());
        }
      }
    }
    for (Requirement entry : request.install()) {
      if (!leavesAChoiceToStay(entry)) {
        want(entry);
      } else if (policy.system().allowsAnyVersion()
          && policy.system().start() != AptSystem.Start.LOCK) {
        // Under strict pinning it would mean the candidate, and override a hold for that.
        candidates(entry).stream()
            .filter(deb -> names(entry, deb))
            .forEach(deb -> named.set(deb.id()));
      }
    }
    for (Requirement entry : request.upgrade()) {
      want(entry);
      if (!entry.candidates().isEmpty()) {
        upgradedNames.set(entry.candidates().firstName());
      }
    }
    for (Preference preference : request.preferences()) {
      preference.formula().items(true).forEach(this::noteMentioned);
      for (Requirement item : preference.formula().firstChoices()) {
        if (!leavesAChoiceToStay(item)) {
          likeliest(item).ifPresent(preferred::add);
        }
      }
    }
    Iterables.concat(request.install(), request.upgrade()).forEach(this::noteMentioned);

    essentials =
        request.asksForEssentials() || !isForBuild() ? List.of() : Essentials.ofCandidates(catalog);
    Iterables.concat(request.demands(), essentials).forEach(this::noteDemand);
    removed.stream()
        .mapToObj(catalog::deb)
        .filter(deb -> deb.isInstalled() && isNamed(deb))
        .forEach(this::noteForeignTwins);
  }

  private void noteMentioned(Requirement entry) {
    for (Deb deb : candidates(entry)) {
      mentioned.set(deb.id());
      if (deb.isSource()) {
        askedSources.set(deb.id());
      }
    }
  }

  private void noteDemand(Demand demand) {
    if (demand.present()) {
      demand.packages().forEach(mentioned::set);
    }
    if (demand.isEssential() && !demand.packages().isEmpty()) {
      Deb deb = catalog.deb(demand.packages().get(0));
      if (deb.installedSibling() == null && deb.candidateSibling() != null) {
        preferred.add(deb.candidateSibling());
      }
    }
  }

  /** Whether the request asks for a source package, and so for the environment of a build. */
  public boolean isForBuild() {
    return !askedSources.isEmpty();
  }

  /** The Essential packages that a build needs, unless the request has asked for them itself. */
  public List<Demand> impliedEssentials() {
    return essentials;
  }

  /** Whether the package would meet an entry, a preference or a demand. */
  boolean isMentioned(Deb deb) {
    return mentioned.get(deb.id());
  }

  boolean isUnaskedSource(Deb deb) {
    return deb.isSource() && !askedSources.get(deb.id());
  }

  private void noteForeignTwins(Deb gone) {
    for (Deb twin : catalog.twins(gone)) {
      if (!hidden.contains(twin)
          && !catalog.isNative(twin)
          && twin.installedSibling() == null
          && !isWanted(twin)) {
        returning.set(twin.id());
      }
    }
  }

  /** Whether it would bring back, for a foreign architecture, a package that is removed by name. */
  public boolean isReturning(Deb deb) {
    return returning.get(deb.id());
  }

  public boolean hasReturning() {
    return !returning.isEmpty();
  }

  private List<Deb> candidates(Requirement entry) {
    return hidden.without(catalog.debs(entry.candidates().packages()));
  }

  private static boolean names(Requirement entry, Deb deb) {
    return entry.origin().names().contains(deb.name());
  }

  /** Whether the installed version is one of several that meet the entry, so it may stay. */
  private boolean leavesAChoiceToStay(Requirement entry) {
    List<Deb> candidates = candidates(entry);
    return candidates.size() > 1 && candidates.stream().anyMatch(Deb::isInstalled);
  }

  /**
   * The version that an entry is expected to bring: the candidate, or else the highest. There is
   * none if it leaves a choice among several names.
   */
  private Optional<Deb> likeliest(Requirement entry) {
    return entry.candidates().hasSeveralNames()
        ? Optional.empty()
        : candidates(entry).stream()
            .max(Comparator.comparing(Deb::isCandidate).thenComparing(Deb::id));
  }

  private void want(Requirement entry) {
    Deb deb = likeliest(entry).orElse(null);
    if (deb == null || (deb.isInstalled() && candidates(entry).size() > 1)) {
      return;
    }
    wanted.add(deb);
    for (Deb sibling : deb.siblings()) {
      ofWantedNames.set(sibling.id());
      if (names(entry, deb)) {
        named.set(sibling.id());
      }
    }
  }

  /** The versions that must be installed or, where an entry allows several, the likeliest. */
  public Set<Deb> wanted() {
    return wanted;
  }

  /**
   * The versions that should come if they may: first choices of preferences, Essential packages
   * that are asked for, and all upgrades if asked.
   */
  List<Deb> hopedFor() {
    List<Deb> hopedFor = new ArrayList<>(preferred);
    if (command.has(AptCommand.Switch.UPGRADE_ALL)) {
      Iterables.filter(catalog.debs(), this::isUpgrade).forEach(hopedFor::add);
    }
    return hopedFor;
  }

  /** Whether some version of the package is wanted. */
  public boolean isWanted(Deb deb) {
    return ofWantedNames.get(deb.id());
  }

  boolean isUpgradedByName(Deb deb) {
    return upgradedNames.get(catalog.nameOf(deb));
  }

  public boolean isRemoved(Deb deb) {
    return removed.get(deb.id());
  }

  /** Whether the request names the package itself, which overrides all restrictions on it. */
  public boolean isNamed(Deb deb) {
    return named.get(deb.id());
  }

  /** Whether installing this version is part of what an upgrade asks for. */
  public boolean isUpgrade(Deb deb) {
    if (!deb.isCandidate() || deb.isInstalled()) {
      return false;
    } else if (deb.installedSibling() != null) {
      return true;
    }
    boolean isNewEssential = command.isFullUpgrade() && deb.isEssential() && catalog.isNative(deb);
    return isNewEssential && catalog.named(deb.name()).stream().noneMatch(Deb::isInstalled);
  }
}
