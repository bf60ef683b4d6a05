package org.lexcudf.ecosystem.debian.policy;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.debian.archive.DebianKeeps;
import org.lexcudf.ecosystem.debian.archive.Downloads;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.settings.Priorities;
import org.lexcudf.ecosystem.debian.system.AptSystem;
import org.lexcudf.ecosystem.debian.system.InstallationOrder;
import org.lexcudf.ecosystem.support.LockSupport;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.LockSettings;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/** What a lock needs to know of a Debian system. */
record AptLocks(AptPolicy policy) implements LockSupport {
  /** The fields that the policy reads, and by which apt tells two builds of a version apart. */
  private static final List<Key> CONTROL =
      ImmutableList.<Key>builder()
          .add(Key.SOURCE, Key.SECTION, Key.PRIORITY, Key.ESSENTIAL, Key.PROTECTED, Key.IMPORTANT)
          .add(Key.MULTI_ARCH, Key.INSTALLED_SIZE)
          .addAll(Key.PLAN_RELATIONS)
          .build();

  @Override
  public LockSettings settings() {
    AptSystem system = policy.system();
    return new LockSettings(
        system.platform().settings().with(Setting.TARGET_RELEASE, system.pinning().targetRelease()),
        system.pinning().preferences().pins(),
        system.settings().installsSuggests(),
        Map.of());
  }

  @Override
  public RequestText requestOfSystem(Request asked, Installation solution) {
    List<String> held =
        policy.catalog().debs().stream()
            .filter(Deb::isOnHold)
            .filter(deb -> deb.installedSibling() == null || solution.contains(deb.id()))
            .map(policy.catalog()::shortName)
            .distinct()
            .toList();
    return RequestText.NONE
        .with(Part.HOLD, held)
        .with(Switch.NO_RECOMMENDS, !policy.system().settings().installsRecommends());
  }

  @Override
  public Set<Request.Lift> releasing(String held) {
    return policy.catalog().named(held.replaceFirst(":.*", "")).stream()
        .filter(deb -> policy.catalog().shortName(deb).equals(held))
        .map(deb -> new Request.Lift(deb.id(), DebianKeeps.HOLD))
        .collect(toImmutableSet());
  }

  /**
   * Lists have one version together if its size and relations agree, though its checksum may not.
   * Of several suites that have the same file, the first in the alphabet comes first, so that the
   * order of the lists does not show in a lock.
   */
  @Override
  public List<Download> downloads(int pkg, Request asked) {
    Deb deb = policy.catalog().deb(pkg);
    List<Listing> copies = deb.listing().copies();
    if (copies.stream().anyMatch(copy -> copy.release() != null)) {
      copies.removeIf(copy -> copy.release() == null);
    }
    if (copies.size() == 1) {
      return List.of(Downloads.of(copies.get(0)));
    }
    Download fetched = Downloads.of(fetched(copies, suitesNamedFor(deb, asked)));
    return copies.stream()
        .map(Downloads::of)
        .sorted(
            Comparator.comparing((Download each) -> each.isOtherFileThan(fetched))
                .thenComparing(each -> each.file().filename().isEmpty())
                .thenComparing(each -> each.suite().isEmpty())
                .thenComparing(Download::suite))
        .toList();
  }

  private static List<String> suitesNamedFor(Deb deb, Request asked) {
    List<String> suites = new ArrayList<>();
    for (Requirement entry : Iterables.concat(asked.install(), asked.upgrade())) {
      if (entry.origin() instanceof RequestedName name && name.bound().name().equals(deb.name())) {
        suites.add(name.suite());
      }
    }
    return suites;
  }

  /**
   * apt fetches from the first of its sources that has a version, whatever the pins. Where their
   * order is not known, the pins decide.
   */
  private Listing fetched(List<Listing> copies, List<String> namedSuites) {
    Priorities priorities = policy.system().priorities();
    boolean areSourced =
        copies.stream().allMatch(copy -> copy.release() != null && copy.release().isSourced());
    Comparator<Listing> byNamedSuite =
        Comparator.comparing(
            copy -> namedSuites.stream().anyMatch(suite -> Releases.isCopyIn(copy, suite)));
    return Collections.max(
        copies,
        byNamedSuite.thenComparing(copy -> areSourced ? 0 : priorities.ofList(copy.release())));
  }

  /** A newer version in a suite that is not automatic is no upgrade, whatever the pins say. */
  @Override
  public Optional<String> pinAgainstUpgrade(int installed) {
    Deb deb = policy.catalog().deb(installed);
    Priorities priorities = policy.system().priorities();
    return deb.siblings().stream()
        .filter(newer -> deb.isCandidate() && newer.id() > installed)
        .filter(newer -> newer.listing().releasePin() >= Release.USUAL_PIN)
        .flatMap(newer -> Stream.of(newer, deb))
        .flatMap(version -> priorities.pinFor(version.listing()).stream())
        .findFirst();
  }

  @Override
  public Map<String, String> control(int pkg) {
    Listing listing = policy.catalog().deb(pkg).listing();
    boolean isInScenario =
        listing.isFromApt()
            && listing.state().installed()
            && policy.system().start() != AptSystem.Start.LOCK;
    return listing.copies().stream()
        .filter(copy -> isInScenario || copy.isFromDpkg())
        .findFirst()
        .map(copy -> control(copy.stanza()))
        .orElse(Map.of());
  }

  /** The fields for a lock to record. The status is among them, so they are never empty. */
  private static Map<String, String> control(Stanza stanza) {
    Map<String, String> control =
        new HashMap<>(Map.of(Key.STATUS.spelling(), "install ok installed"));
    CONTROL.stream()
        .filter(stanza::says)
        .forEach(key -> control.put(key.spelling(), stanza.text(key)));
    return control;
  }

  @Override
  public boolean hasVanished(int pkg) {
    return policy.catalog().deb(pkg).listing().state().vanished();
  }

  @Override
  public Order order(Request asked, Installation solution) {
    return new InstallationOrder(NamedVersions.applied(policy, asked).packages(), solution).find();
  }
}
