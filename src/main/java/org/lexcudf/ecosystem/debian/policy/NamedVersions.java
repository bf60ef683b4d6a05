package org.lexcudf.ecosystem.debian.policy;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Versions;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.request.Recommends;
import org.lexcudf.ecosystem.debian.settings.PhasedUpdates;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.Pinning;
import org.lexcudf.ecosystem.debian.system.SuiteSwitch;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;

/**
 * Does for a request on package lists what apt does for its command line before it calls a solver:
 * a version that is named becomes the candidate.
 */
final class NamedVersions {
  private final AptPolicy policy;
  private final AptSystem system;
  private final Catalog catalog;
  private final Request request;
  private final List<Requirement> entries;

  /** The new candidates, by the id of their name. */
  private final Map<Integer, Deb> chosen = new HashMap<>();

  /** The hidden versions that a plan may take, since a range or a preference names them. */
  private final Set<Deb> allowed = new HashSet<>();

  private NamedVersions(AptPolicy policy, Request request) {
    this.policy = policy;
    this.system = policy.system();
    this.catalog = policy.catalog();
    this.request = request;
    this.entries = Joined.lists(request.install(), request.upgrade());
  }

  /** The policy that admits the request's versions and architectures. It has the same ids. */
  static AptPolicy applied(AptPolicy policy, Request request) {
    return policy.system().options().ofScenario()
        ? policy
        : new NamedVersions(policy, request).apply();
  }

  private AptPolicy apply() {
    choose();
    List<Requirement> preferred =
        request.preferences().stream()
            .flatMap(preference -> preference.formula().items(true).stream())
            .toList();
    // A preference may go unmet, so its versions come beside the candidate, and not in its place.
    preferred.stream().filter(this::picksVersions).forEach(item -> allow(versions(item)));
    Pinning pinning = system.pinning();
    if (!chosen.isEmpty()) {
      pinning = pinning.choosing(stanzas(chosen.values()));
    }
    if (pinning.forLock()) {
      pinning = pinning.lockingWith(Sets.union(pinning.phasedIn(), namedPhases()).immutableCopy());
    }
    boolean movesCandidates = !pinning.equals(system.pinning());
    AptSystem asked = movesCandidates ? system.with(pinning).pinned() : system;

    Architectures architectures = architectures(Joined.lists(entries, preferred));
    return !movesCandidates && allowed.isEmpty() && architectures.equals(system.architectures())
        ? policy
        : policy.on(asked.with(pinning.allowing(stanzas(allowed))).with(architectures));
  }

  private static Set<Stanza> stanzas(Collection<Deb> versions) {
    return versions.stream().map(Deb::stanza).collect(toImmutableSet());
  }

  private void choose() {
    Map<Integer, List<Deb>> meantByAll = new LinkedHashMap<>();
    Map<Integer, String> suites = new LinkedHashMap<>();
    for (Requirement entry : Iterables.filter(entries, this::picksVersions)) {
      int name = entry.candidates().firstName();
      meantByAll.computeIfAbsent(name, unused -> versions(entry)).retainAll(versions(entry));
      if (entry.origin() instanceof RequestedName asked && !asked.suite().isEmpty()) {
        suites.put(name, asked.suite());
      }
    }
    meantByAll.forEach(
        (name, meant) -> {
          if (!meant.isEmpty() && (suites.containsKey(name) || isOneVersion(meant))) {
            chosen.put(name, highest(meant));
          } else {
            allow(meant);
          }
        });
    if (!suites.isEmpty()) {
      followSuites(suites);
    }
    chosen.values().removeIf(Deb::isCandidate);
  }

  /** A version that the request names itself wins over one that a suite brings along. */
  private void followSuites(Map<Integer, String> suites) {
    Map<Integer, Deb> named = Map.copyOf(chosen);
    SuiteSwitch switching = new SuiteSwitch(catalog, request, Recommends.relations(policy), chosen);
    Maps.filterKeys(suites, named::containsKey)
        .forEach((name, suite) -> switching.take(requireNonNull(named.get(name)), suite));
    chosen.putAll(named);
  }

  /** Pinning hides no source, so none has to be chosen. */
  private boolean picksVersions(Requirement entry) {
    return !entry.candidates().isEmpty()
        && !entry.candidates().hasSeveralNames()
        && !versions(entry).get(0).isSource()
        && (!(entry.origin() instanceof RequestedName asked) || asked.picksVersions());
  }

  /** The versions that an entry means, in ascending order. */
  private List<Deb> versions(Requirement entry) {
    return catalog.debs(Arrays.stream(entry.candidates().packages()).sorted().toArray());
  }

  private static boolean isOneVersion(List<Deb> ascending) {
    return Versions.areAlike(
        ascending.get(0).listing(), ascending.get(ascending.size() - 1).listing());
  }

  /** Of two builds of the highest version, it is the candidate, or else the installed one. */
  private static Deb highest(List<Deb> ascending) {
    Listing last = ascending.get(ascending.size() - 1).listing();
    return Collections.max(
        ascending,
        Comparator.comparing((Deb deb) -> Versions.areAlike(deb.listing(), last))
            .thenComparing(Deb::isCandidate)
            .thenComparing(Deb::isInstalled)
            .thenComparing(Deb::id));
  }

  /**
   * A range that rules the candidate out leaves the choice among its versions to the solver. It
   * asks for no downgrade if it admits the installed one, and for none with a negative pin.
   */
  private void allow(List<Deb> ascending) {
    if (ascending.stream().noneMatch(Deb::isCandidate)) {
      int installed = Iterables.indexOf(ascending, Deb::isInstalled);
      ascending.subList(installed + 1, ascending.size()).stream()
          .filter(deb -> deb.listing().pin() >= 0)
          .forEach(allowed::add);
    }
  }

  /** The phased updates that the request asks for. Entries that a lock repeats do not count. */
  private Set<String> namedPhases() {
    boolean repeats = system.start() == AptSystem.Start.LOCK;
    Stream<Deb> upgrades = request.upgrade().stream().flatMap(this::ownVersions);
    Stream<Deb> installs =
        request.install().stream()
            .flatMap(this::ownVersions)
            .filter(deb -> !repeats || deb.installedSibling() == null);
    return Streams.concat(installs, upgrades, chosen.values().stream())
        .map(Deb::listing)
        .filter(PhasedUpdates::isPhasing)
        .map(Pinning::phase)
        .collect(toImmutableSet());
  }

  private Stream<Deb> ownVersions(Requirement entry) {
    return versions(entry).stream().filter(deb -> entry.origin().names().contains(deb.name()));
  }

  private Architectures architectures(List<Requirement> asked) {
    Architectures architectures = system.architectures();
    for (Requirement entry : asked) {
      if (entry.origin() instanceof RequestedName name
          && !name.qualifier().isEmpty()
          && !entry.candidates().isEmpty()) {
        architectures = architectures.with(name.architecture());
      }
    }
    return architectures;
  }
}
