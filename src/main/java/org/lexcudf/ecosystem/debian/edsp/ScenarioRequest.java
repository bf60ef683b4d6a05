package org.lexcudf.ecosystem.debian.edsp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.DebianArchive;
import org.lexcudf.ecosystem.debian.archive.RequestedName;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.debian.catalog.Standing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.policy.CandidateEntries;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.ecosystem.naming.Bound;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.Request;

/** Recovers what apt's user asked for from the way that apt writes it into a scenario. */
final class ScenarioRequest {
  private final ScenarioHeader header;
  private final DebianArchive archive;
  private final Catalog catalog;
  private final List<Requirement> unavailable = new ArrayList<>();
  private final Set<Deb> wanted = new LinkedHashSet<>();
  private final Set<String> leftOut = new HashSet<>();

  /**
   * The candidates that a pin has put below their installed versions. The scenario does not tell
   * whether the user asked for them.
   */
  private final List<Deb> pinnedDown = new ArrayList<>();

  ScenarioRequest(ScenarioHeader header, DebianArchive archive) {
    this.header = header;
    this.archive = archive;
    this.catalog = archive.catalog();
    header.install().stream().sorted().forEach(this::noteInstall);
    catalog.installed().forEach(this::noteDowngrade);
  }

  AptCommand command() {
    return new AptCommand(header.switches(), leftOut);
  }

  Request request() {
    List<Requirement> install = new ArrayList<>(unavailable);
    for (Deb deb : wanted) {
      install.add(
          CandidateEntries.narrowed(anyVersion(deb.listing().qualifiedName()), deb, catalog));
    }
    return new Request(install, header.remove().stream().map(this::anyVersion).toList(), List.of());
  }

  private void noteInstall(String qualified) {
    Requirement name = anyVersion(qualified);
    if (name.candidates().isEmpty()) {
      // A package that pinning hides cannot come anyway, if the request is to leave it out.
      if (archive.hidden().leftOut().stream()
          .noneMatch(hidden -> hidden.state().held() && hidden.qualifiedName().equals(qualified))) {
        unavailable.add(name);
      }
      return;
    }
    Deb deb = catalog.deb(name.candidates().packages()[0]);
    // apt insists on the candidate of a requested package, whatever the pinning.
    Deb version = deb.candidateSibling() != null ? deb.candidateSibling() : deb.installedSibling();
    if (deb.isOnHold() && deb.installedSibling() == null) {
      leftOut.add(qualified); // This is how "remove" of a package that is not installed arrives.
    } else if (version != null) {
      wanted.add(version);
    } else {
      unavailable.add(name);
    }
  }

  /** "install name=older" shows only as a lower candidate that no pin explains. */
  private void noteDowngrade(Deb installed) {
    Deb candidate = installed.candidateSibling();
    // A status file or a lock may have a higher version than the one that apt had installed.
    boolean wasInstalled = installed.stanza().flag(Key.INSTALLED);
    if (candidate != null
        && wasInstalled
        && candidate.id() < installed.id()
        && DpkgOrder.compare(candidate.version(), installed.version()) < 0
        && installed.listing().pin() >= 0
        && !header.remove().contains(installed.listing().qualifiedName())) {
      (candidate.listing().pin() < Standing.DOWNGRADE_PIN ? wanted : pinnedDown).add(candidate);
    }
  }

  /** Says what to do if the user asked for a downgrade that the scenario does not show. */
  List<String> warnings() {
    List<String> names =
        pinnedDown.stream()
            .filter(deb -> !wanted.contains(deb))
            .map(deb -> Printable.of(catalog.shortName(deb)))
            .toList();
    if (names.isEmpty() || header.switches().contains(AptCommand.Switch.UPGRADE_ALL)) {
      return List.of();
    }
    return List.of(
        "a pin of "
            + Standing.DOWNGRADE_PIN
            + " or more would downgrade "
            + Printable.shortened(names, " and ")
            + ", and apt does not tell a solver whether this command asks for that. If it does, and apt reports broken packages, run dist-upgrade instead, or run this command without --solver");
  }

  private Requirement anyVersion(String qualified) {
    int colon = qualified.lastIndexOf(':');
    Bound name = new Bound(qualified.substring(0, colon), List.of());
    String architecture = qualified.substring(colon + 1);
    String shown = architecture.equals(header.architecture()) ? name.name() : qualified;
    return new RequestedName(archive.matcher(), name, architecture, "", false, shown).requirement();
  }
}
