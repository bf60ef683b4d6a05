package org.lexcudf.ecosystem.debian;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.model.Item;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;

/** What a request means for each package, given how apt really writes its requests. */
final class RequestReading {
  /** Only from this priority on does apt choose a downgrade by itself. */
  private static final int DOWNGRADE_PIN = 1000;

  private final AptRequest request;
  private final Catalog catalog;
  private final AptSettings settings;

  /** The versions that must be installed, or for a wish that leaves a choice, the likeliest. */
  final Set<Deb> wanted = new LinkedHashSet<>();

  private final List<Item> unavailable = new ArrayList<>();
  private final Set<Deb> unwanted = new HashSet<>();
  private final Set<Deb> waiting = new HashSet<>();

  /** Also takes the versions that pinning hides. */
  RequestReading(AptRequest request, Catalog catalog, List<Deb> hidden, AptSettings settings) {
    this.request = request;
    this.catalog = catalog;
    this.settings = settings;
    for (String name : request.install()) {
      noteInstall(name);
    }
    for (Deb deb : request.asked() == null ? catalog.installed : List.<Deb>of()) {
      Deb candidate = deb.candidateSibling();
      if (candidate != null && candidate != deb && !isRemoved(deb)) {
        noteDowngrade(deb, candidate);
        notePhase(deb, candidate, hidden);
      }
    }
  }

  /** Takes wishes that were resolved against a universe of the same catalog. */
  void noteWishes(Request wishes, Universe universe) {
    for (Requirement requirement : wishes.remove()) {
      unwanted.addAll(matches(requirement, universe));
    }
    for (Requirement requirement : Iterables.concat(wishes.install(), wishes.upgrade())) {
      List<Deb> matches = matches(requirement, universe);
      boolean mayStay = !wishes.upgrade().contains(requirement);
      if (matches.stream().allMatch(deb -> deb.isSiblingOf(matches.get(0)))) {
        matches.stream()
            .max(
                Comparator.comparing((Deb deb) -> mayStay && deb.installed)
                    .thenComparing(deb -> deb.candidate)
                    .thenComparing(deb -> deb.id))
            .filter(deb -> !deb.installed)
            .ifPresent(wanted::add);
      }
    }
  }

  private List<Deb> matches(Requirement requirement, Universe universe) {
    return Arrays.stream(Matches.packages(universe, requirement.alternatives()))
        .mapToObj(catalog::deb)
        .toList();
  }

  /** apt holds on to the candidate of a requested package, whatever the pinning. */
  private void noteInstall(String qualified) {
    for (Deb deb : catalog.named(qualified.substring(0, qualified.lastIndexOf(':')))) {
      Deb version =
          deb.candidateSibling() != null ? deb.candidateSibling() : deb.installedSibling();
      if (deb.qualifiedName().equals(qualified) && (version != null || isLeftOut(deb))) {
        if (version != null && !isLeftOut(deb)) {
          wanted.add(version);
        }
        return;
      }
    }
    unavailable.add(anyVersion(qualified));
  }

  /** This is how "remove" of a package that is not installed arrives. */
  private boolean isLeftOut(Deb deb) {
    return deb.isOnHold()
        && deb.installedSibling() == null
        && request.install().contains(deb.qualifiedName());
  }

  /**
   * "install name=older" shows only in the candidate having moved down without a pin to explain it.
   */
  private void noteDowngrade(Deb installed, Deb candidate) {
    if (DpkgOrder.compare(candidate.version, installed.version) < 0
        && candidate.stanza.number(Key.PIN) < DOWNGRADE_PIN
        && installed.stanza.number(Key.PIN) >= 0) {
      wanted.add(candidate);
    }
  }

  private void notePhase(Deb installed, Deb candidate, List<Deb> hidden) {
    if (request.upgradeAll() && candidate.stanza.has(Key.PHASE)) {
      List<Deb> versions =
          Stream.concat(
                  installed.siblings.stream(),
                  hidden.stream().filter(deb -> deb.name.equals(installed.name)))
              .toList();
      if (PhasedUpdates.mustWait(candidate, installed, versions, request.machine(), settings)) {
        waiting.add(candidate);
      }
    }
  }

  private static Item anyVersion(String qualified) {
    int colon = qualified.lastIndexOf(':');
    return Item.any(Deb.cudfName(qualified.substring(0, colon), qualified.substring(colon + 1)));
  }

  Request toRequest() {
    List<Item> install = new ArrayList<>(unavailable);
    for (Deb deb : wanted) {
      install.add(new Item(deb.cudfName(), Relation.EQUAL, deb.rank()));
    }
    List<Item> remove = new ArrayList<>();
    for (String name : request.remove()) {
      remove.add(anyVersion(name));
    }
    return new Request(Requirement.each(install), Requirement.each(remove), List.of());
  }

  boolean isRemoved(Deb deb) {
    return request.remove().isEmpty()
        ? unwanted.contains(deb)
        : request.remove().contains(deb.qualifiedName());
  }

  boolean isWanted(Deb deb) {
    for (int i = 0; !wanted.isEmpty() && i < deb.siblings.size(); i++) {
      if (wanted.contains(deb.siblings.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean isHeld(Deb deb) {
    return deb.isOnHold()
        && (request.honoursHolds() || isLeftOut(deb))
        && !isWanted(deb)
        && !isRemoved(deb);
  }

  /**
   * The field that protects an installed package, or null. What is asked for by name outranks it.
   */
  @Nullable Key protection(Deb deb) {
    if (!deb.installed || isRemoved(deb) || isWanted(deb)) {
      return null;
    } else if (isHeld(deb)) {
      return Key.HOLD;
    } else if ((deb.stanza.flag(Key.ESSENTIAL) || settings.isProtected(deb))
        && !hasNativeTwin(deb)) {
      return deb.stanza.flag(Key.ESSENTIAL) ? Key.ESSENTIAL : Key.PROTECTED;
    }
    return request.forbidRemove() ? Key.FORBID_REMOVE : null;
  }

  private boolean hasNativeTwin(Deb deb) {
    for (Deb twin :
        deb.architecture.equals(catalog.nativeArchitecture)
            ? List.<Deb>of()
            : catalog.named(deb.name)) {
      if (twin.architecture.equals(catalog.nativeArchitecture)
          && (twin.installed || wanted.contains(twin))) {
        return true;
      }
    }
    return false;
  }

  /** Why a version may not come, or null. */
  @Nullable String ban(Deb deb) {
    boolean isNew = deb.installedSibling() == null;
    if (deb.installed || isWanted(deb)) {
      return null;
    } else if (isNew && isHeld(deb)) {
      return isLeftOut(deb) ? "the request leaves it out" : "it is on hold";
    } else if (isNew && request.forbidNew()) {
      return "the request forbids new packages";
    } else if (waiting.contains(deb)) {
      return "it is a phased update that has not reached this machine";
    }
    Deb skewed = request.isForApt() ? skewedTwin(deb) : null;
    return skewed == null
        ? null
        : "apt keeps it in step with "
            + skewed.qualifiedName()
            + ", whose candidate is "
            + skewed.version;
  }

  /** apt drops the Install of a package that has one, and still obeys the Removes made for it. */
  private @Nullable Deb skewedTwin(Deb deb) {
    for (Deb twin : catalog.twins(deb)) {
      if (twin.candidate
          && !twin.isSiblingOf(deb)
          && twin.installedSibling() != null
          && !twin.version.equals(deb.version)
          && deb.isMultiArch("same")
          && twin.isMultiArch("same")
          && twin.isDownloadable()) {
        return twin;
      }
    }
    return null;
  }

  /** Whether installing this version is part of what an upgrade asks for. */
  boolean isUpgrade(Deb deb) {
    if (!deb.candidate || deb.installed || deb.installedSibling() != null) {
      return deb.candidate && !deb.installed;
    }
    boolean isNewEssential =
        request.isFullUpgrade()
            && deb.stanza.flag(Key.ESSENTIAL)
            && deb.architecture.equals(catalog.nativeArchitecture);
    return isNewEssential && catalog.named(deb.name).stream().noneMatch(twin -> twin.installed);
  }

  /**
   * The Recommends that apt would follow: those of a new package, and of an upgrade those that are
   * new or were met before.
   */
  List<Need> followedRecommends(Deb deb) {
    List<Need> followed = new ArrayList<>();
    if (!deb.installed
        && deb.stanza.has(Key.RECOMMENDS)
        && !request.isBuildDep()
        && settings.flag("APT::Install-Recommends", true)) {
      for (Need need : catalog.needs(deb, Key.RECOMMENDS)) {
        if (!wasDeclined(need, deb.installedSibling())
            && (request.forbidNew() || !isHopeless(need))) {
          followed.add(need);
        }
      }
    }
    return followed;
  }

  private boolean isHopeless(Need need) {
    for (Deb option : need.options()) {
      if (!isRemoved(option)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the installed version recommends one of the same names, and does without. */
  private boolean wasDeclined(Need need, @Nullable Deb installed) {
    for (Need old :
        installed == null ? List.<Need>of() : catalog.needs(installed, Key.RECOMMENDS)) {
      if (need.sharesNameWith(old) && !old.isMetAtTheStart()) {
        return true;
      }
    }
    return false;
  }
}
