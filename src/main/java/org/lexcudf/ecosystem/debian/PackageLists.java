package org.lexcudf.ecosystem.debian;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.Sources;
import org.lexcudf.ecosystem.debian.archive.Architectures;
import org.lexcudf.ecosystem.debian.archive.Listing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.edsp.ScenarioHeader;
import org.lexcudf.ecosystem.debian.policy.AptSystem;
import org.lexcudf.ecosystem.debian.settings.AptSettings;

/** Makes a system of package lists, dpkg's status file and apt's marks. */
final class PackageLists {
  private final Sources sources;
  private final Threads threads;

  PackageLists(Sources sources, Threads threads) {
    this.sources = sources;
    this.threads = threads;
  }

  /** Whether it is a Packages file or dpkg's status file. */
  static boolean isPackageList(Source source) {
    String head = source.head().stripLeading();
    String first = "\n" + (head.contains("\n\n") ? head.substring(0, head.indexOf("\n\n")) : head);
    return !first.startsWith("\npackage:")
        && first.contains("\nPackage:")
        && (first.contains("\nArchitecture:") || first.contains("\nStatus:"));
  }

  /** The system for sources whose first file is a list too. */
  AptSystem alone() {
    List<Stanza> listed = stanzas(sources.first());
    listed.addAll(repositories());
    List<Stanza> status = status();
    String architecture = nativeArchitecture(status, listed);
    Optional<Set<String>> automatic = automaticMarks(architecture);
    List<Listing> listings = listings(listed, status, architecture, automatic.orElse(Set.of()));
    return new AptSystem(
        listings,
        new Architectures(architecture, List.of()),
        null,
        AptSettings.defaults(),
        automatic.isPresent());
  }

  /**
   * The system for sources whose first file is the scenario. A status file replaces its
   * installation.
   */
  AptSystem addedTo(EdspScenario scenario) {
    boolean hasStatusFile = sources.installed() != null;
    List<Listing> listings = new ArrayList<>();
    for (Listing listing : scenario.listings()) {
      if (!hasStatusFile) {
        listings.add(listing);
      } else if (listing.isDownloadable()) {
        listings.add(listing.with(Listing.State.ABSENT));
      }
    }
    ScenarioHeader header = scenario.header();
    Optional<Set<String>> automatic = automaticMarks(header.architecture());
    listings.addAll(
        listings(repositories(), status(), header.architecture(), automatic.orElse(Set.of())));
    return new AptSystem(
        listings,
        header.architectures(),
        header.options(),
        AptSettings.defaults(),
        !hasStatusFile || automatic.isPresent());
  }

  private List<Stanza> repositories() {
    List<Stanza> listed = new ArrayList<>();
    sources.repositories().forEach(repository -> listed.addAll(stanzas(repository)));
    return listed;
  }

  private List<Stanza> status() {
    Source installed = sources.installed();
    List<Stanza> status = installed == null ? List.of() : stanzas(installed);
    status.forEach(stanza -> stanza.require(Key.STATUS));
    return status;
  }

  private List<Stanza> stanzas(Source source) {
    if (!source.head().isBlank() && !isPackageList(source)) {
      throw source.error("this is neither a Packages file nor dpkg's status file");
    }
    return Stanza.readAll(source.stream(), source.name(), threads);
  }

  /** What the lists say is installed counts only if there is no status file. */
  private List<Listing> listings(
      List<Stanza> listed, List<Stanza> status, String architecture, Set<String> automatic) {
    List<Listing> listings = new ArrayList<>(listed.size() + status.size());
    for (Stanza stanza : listed) {
      add(stanza, sources.installed() == null, architecture, automatic, listings);
    }
    for (Stanza stanza : status) {
      add(stanza, true, architecture, automatic, listings);
    }
    return listings;
  }

  private static void add(
      Stanza stanza,
      boolean statusCounts,
      String architecture,
      Set<String> automatic,
      List<Listing> listings) {
    String status = stanza.text(Key.STATUS);
    if (status.endsWith("not-installed") || status.endsWith("config-files")) {
      return;
    }
    Listing listing = Listing.of(stanza, architecture, Listing.State.ABSENT);
    if (statusCounts && (!status.isEmpty() || stanza.flag(Key.INSTALLED))) {
      listing =
          listing.with(
              new Listing.State(
                  true, automatic.contains(listing.qualifiedName()), status.startsWith("hold")));
    }
    listings.add(listing);
  }

  /** It is that of the installed dpkg, or else the first that is listed. */
  private static String nativeArchitecture(List<Stanza> status, List<Stanza> listed) {
    for (Stanza stanza : status) {
      if (stanza.text(Key.PACKAGE).equals("dpkg")) {
        return stanza.text(Key.ARCHITECTURE);
      }
    }
    for (Stanza stanza : Iterables.concat(listed, status)) {
      if (stanza.has(Key.ARCHITECTURE) && !stanza.text(Key.ARCHITECTURE).equals("all")) {
        return stanza.text(Key.ARCHITECTURE);
      }
    }
    return "all";
  }

  /** The packages that apt marks as automatic, if its own state lies beside dpkg's status file. */
  private Optional<Set<String>> automaticMarks(String architecture) {
    Source status = requireNonNullElse(sources.installed(), sources.first());
    Path file =
        status
            .path()
            .map(Path::toAbsolutePath)
            .filter(path -> path.endsWith("dpkg/status"))
            .map(path -> path.resolveSibling("../apt/extended_states"))
            .filter(Files::isReadable)
            .orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    Set<String> automatic = new HashSet<>();
    try (InputStream marks = Files.newInputStream(file)) {
      for (Stanza stanza : Stanza.readAll(marks, file.toString(), threads)) {
        if (stanza.field("Auto-Installed").equals(Optional.of("1"))) {
          automatic.add(
              stanza.text(Key.PACKAGE)
                  + ":"
                  + (stanza.has(Key.ARCHITECTURE) ? stanza.text(Key.ARCHITECTURE) : architecture));
        }
      }
    } catch (IOException e) {
      throw status.error("cannot read apt's marks beside it: " + Printable.of(e.toString()));
    }
    return Optional.of(automatic);
  }
}
