package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.model.Item;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;

/** What a request means for each package, given how apt really writes its requests. */
final class Policy {
  /** Only from this priority on does apt choose a downgrade by itself. */
  private static final int DOWNGRADE_PIN = 1000;

  private final AptRequest request;
  private final Catalog catalog;

  /** The versions that must be installed. */
  final Set<Deb> wanted = new LinkedHashSet<>();

  private final List<Item> unavailable = new ArrayList<>();

  Policy(AptRequest request, Catalog catalog) {
    this.request = request;
    this.catalog = catalog;
    for (String name : request.install()) {
      noteInstall(name);
    }
    for (Deb deb : catalog.debs) {
      if (deb.installed) {
        noteDowngrade(deb);
      }
    }
  }

  private List<Deb> versionsOf(String qualified) {
    return catalog.named(qualified.substring(0, qualified.lastIndexOf(':'))).stream()
        .filter(deb -> deb.qualifiedName().equals(qualified))
        .toList();
  }

  /** apt holds on to the candidate of a requested package, whatever the pinning. */
  private void noteInstall(String name) {
    List<Deb> versions = versionsOf(name);
    if (!versions.isEmpty()
        && versions.get(0).installedSibling() == null
        && isHeld(versions.get(0))) {
      return; // this is how "remove" of a package that is not installed arrives
    }
    versions.stream()
        .filter(deb -> deb.candidate)
        .findFirst()
        .or(() -> versions.stream().filter(deb -> deb.installed).findFirst())
        .ifPresentOrElse(wanted::add, () -> unavailable.add(anyVersion(name)));
  }

  /**
   * "install name=older" shows only in the candidate having moved down without a pin to explain it.
   */
  private void noteDowngrade(Deb installed) {
    for (Deb other : installed.siblings) {
      if (other.candidate
          && DpkgOrder.compare(other.version, installed.version) < 0
          && other.stanza.number(Key.PIN) < DOWNGRADE_PIN
          && installed.stanza.number(Key.PIN) >= 0
          && !isRemoved(installed)) {
        wanted.add(other);
      }
    }
  }

  private static Item anyVersion(String qualified) {
    int colon = qualified.lastIndexOf(':');
    return Item.any(Deb.cudfName(qualified.substring(0, colon), qualified.substring(colon + 1)));
  }

  Request toRequest() {
    List<Item> install = new ArrayList<>(unavailable);
    wanted.forEach(deb -> install.add(deb.item()));
    return new Request(
        Requirement.each(install),
        Requirement.each(request.remove().stream().map(Policy::anyVersion).toList()),
        List.of());
  }

  boolean isRemoved(Deb deb) {
    return !request.remove().isEmpty() && request.remove().contains(deb.qualifiedName());
  }

  boolean isWanted(Deb deb) {
    return !Collections.disjoint(wanted, deb.siblings);
  }

  private static boolean isHeld(Deb deb) {
    return deb.stanza.flag(Key.HOLD);
  }

  /**
   * The field that protects an installed package, or null. What is asked for by name outranks it.
   */
  @Nullable Key protection(Deb deb) {
    if (!deb.installed || isRemoved(deb) || isWanted(deb)) {
      return null;
    } else if (isHeld(deb)) {
      return Key.HOLD;
    } else if (deb.stanza.flag(Key.ESSENTIAL) && !hasNativeTwin(deb)) {
      return Key.ESSENTIAL;
    }
    return request.forbidRemove() ? Key.FORBID_REMOVE : null;
  }

  private boolean hasNativeTwin(Deb deb) {
    return !deb.architecture.equals(catalog.nativeArchitecture)
        && versionsOf(deb.name + ":" + catalog.nativeArchitecture).stream()
            .anyMatch(twin -> twin.installed || wanted.contains(twin));
  }

  /** Why a package may not be newly installed, or null. */
  @Nullable String obstacle(Deb deb) {
    if (!(request.forbidNew() || isHeld(deb)) || deb.installedSibling() != null || isWanted(deb)) {
      return null;
    }
    return isHeld(deb) ? "it is on hold" : "the request forbids new packages";
  }

  /**
   * The Recommends that apt would follow: those of a new package, and those that an upgrade adds.
   */
  List<List<Atom>> followedRecommends(Deb deb) {
    List<List<Atom>> clauses = deb.stanza.relations(Key.RECOMMENDS);
    Deb installed = clauses.isEmpty() ? null : deb.installedSibling();
    if (installed != null) {
      Set<String> known =
          installed.stanza.relations(Key.RECOMMENDS).stream()
              .flatMap(List::stream)
              .map(Atom::name)
              .collect(Collectors.toSet());
      clauses.removeIf(clause -> clause.stream().anyMatch(atom -> known.contains(atom.name())));
    }
    clauses.removeIf(clause -> catalog.satisfying(deb, clause).stream().allMatch(this::isRemoved));
    return clauses;
  }
}
