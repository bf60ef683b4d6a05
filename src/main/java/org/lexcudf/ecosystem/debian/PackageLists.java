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
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.FirstStanza;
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
  private static final List<String> SOURCE_FIELDS =
      List.of(
          "Binary",
          "Directory",
          "Files",
          "Package-List",
          "Build-Depends",
          "Build-Depends-Indep",
          "Build-Depends-Arch");

  private final Sources sources;
  private final Threads threads;

  PackageLists(Sources sources, Threads threads) {
    this.sources = sources;
    this.threads = threads;
  }

  /** Whether it is a Packages file or dpkg's status file. */
  static boolean isPackageList(FirstStanza first) {
    return !first.startsWith("package:")
        && first.has("Package")
        && (first.has("Architecture") || first.has("Status"));
  }

  /** Whether it is a Sources file, a .dsc or the control file of a source. */
  static boolean isOfSources(FirstStanza first) {
    return (first.has("Package") || first.has("Source"))
        && !first.has("Filename")
        && !first.has("Status")
        && SOURCE_FIELDS.stream().anyMatch(first::has);
  }

  /** The system for sources whose first file is a list too. */
  AptSystem alone() {
    List<Stanza> listed = stanzas(sources.first());
    listed.addAll(repositories());
    List<Stanza> status = status();
    String architecture = nativeArchitecture(status, listed);
    Optional<Set<String>> automatic = automaticMarks(architecture);
    List<Listing> listings = listings(listed, status, architecture, automatic.orElse(Set.of()));
    holdAbsent(listings, sources.installed() == null ? listed : status, architecture);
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
    List<Stanza> status = status();
    listings.addAll(
        listings(repositories(), status, header.architecture(), automatic.orElse(Set.of())));
    holdAbsent(listings, status, header.architecture());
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
    FirstStanza first = source.firstStanza();
    if (isOfSources(first)) {
      throw new InputException(
          first.place(source),
          "this describes source packages, as a Sources file does, and not packages that can be installed",
          "Give a Packages file.");
    } else if (!first.lines().isEmpty() && !isPackageList(first)) {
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

  /**
   * dpkg also notes a hold on a package that is not installed, in a stanza that lists no version.
   */
  private static void holdAbsent(List<Listing> listings, List<Stanza> status, String architecture) {
    Set<String> held = new HashSet<>();
    for (Stanza stanza : status) {
      if (stanza.has(Key.STATUS)
          && isHeld(stanza.text(Key.STATUS))
          && isAbsent(stanza.text(Key.STATUS))) {
        held.add(qualifiedName(stanza, architecture));
      }
    }
    if (!held.isEmpty()) {
      Listing.State onHold = new Listing.State(false, false, true);
      listings.replaceAll(
          listing ->
              held.contains(listing.qualifiedName()) && !listing.state().installed()
                  ? listing.with(onHold)
                  : listing);
    }
  }

  private static boolean isHeld(String status) {
    return status.startsWith("hold");
  }

  private static boolean isAbsent(String status) {
    return status.endsWith("not-installed") || status.endsWith("config-files");
  }

  /** The name in a note on a package, whose architecture may be left out. */
  private static String qualifiedName(Stanza note, String architecture) {
    boolean isNative = !note.has(Key.ARCHITECTURE) || note.is(Key.ARCHITECTURE, "all");
    return note.text(Key.PACKAGE) + ":" + (isNative ? architecture : note.text(Key.ARCHITECTURE));
  }

  private static void add(
      Stanza stanza,
      boolean statusCounts,
      String architecture,
      Set<String> automatic,
      List<Listing> listings) {
    String status = stanza.text(Key.STATUS);
    if (isAbsent(status)) {
      return;
    }
    Listing listing = Listing.of(stanza, architecture, Listing.State.ABSENT);
    if (statusCounts && (!status.isEmpty() || stanza.flag(Key.INSTALLED))) {
      listing =
          listing.with(
              new Listing.State(true, automatic.contains(listing.qualifiedName()), isHeld(status)));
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
          automatic.add(qualifiedName(stanza, architecture));
        }
      }
    } catch (IOException e) {
      throw status.error("cannot read apt's marks beside it: " + Printable.of(e.toString()));
    }
    return Optional.of(automatic);
  }
}
