package org.lexcudf.ecosystem.debian;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.archive.ListOptions;
import org.lexcudf.ecosystem.debian.archive.Platform;
import org.lexcudf.ecosystem.debian.catalog.Architectures;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.lists.DebianRepository;
import org.lexcudf.ecosystem.debian.lists.DpkgDatabase;
import org.lexcudf.ecosystem.debian.lists.ListFile;
import org.lexcudf.ecosystem.debian.lists.ListingCollector;
import org.lexcudf.ecosystem.debian.lists.NativeArchitecture;
import org.lexcudf.ecosystem.debian.settings.SystemRoot;

/** Works out the architectures of the system that a run is about, and whose lists it needs. */
final class ArchitectureChoice {
  private final DebianFiles files;
  private final ListOptions options;

  /** Whether the user or a lock has named the native architecture. */
  private final boolean isNamed;

  private final Set<String> installed = new LinkedHashSet<>();
  final Platform platform;
  final Architectures architectures;

  ArchitectureChoice(DebianFiles files, ListOptions options, boolean hasSources) {
    this.files = files;
    this.options = options;
    this.isNamed = !options.platform().architecture().isEmpty();
    noteInstalled();
    this.platform = options.platform().withArchitecture(nativeOne(hasSources));
    this.architectures =
        files.scenario == null ? ofSystem() : files.scenario.header().architectures();
  }

  private void noteInstalled() {
    List<Stanza> status = new ArrayList<>(files.dpkg.stanzas());
    if (!files.hasOwnInstallation()) {
      files.all().forEach(repository -> status.addAll(repository.status()));
    }
    status.removeIf(ListingCollector::isAbsent);
    status.forEach(stanza -> installed.add(stanza.text(Key.ARCHITECTURE)));
    if (files.inputs.lock() != null) {
      files.inputs.lock().binaries().forEach(pkg -> installed.add(pkg.key().architecture()));
    }
  }

  private String nativeOne(boolean hasSources) {
    String named = options.platform().architecture();
    if (files.inputs.lock() != null) {
      requireSame("the lock", files.inputs.lock().architecture(), named);
    }
    if (files.scenario != null) {
      requireSame("the scenario", files.scenario.header().architecture(), named);
      return files.scenario.header().architecture();
    }
    String found = isNamed ? named : files.setting("APT::Architecture");
    if (found.isEmpty()) {
      found =
          NativeArchitecture.of(
              files.all(),
              files.dpkg.stanzas(),
              options.platform().build().hostArchitecture(),
              options.sourceUse() == ListOptions.SourceUse.REFUSED);
    }
    // Sources need an architecture, even if no package has one.
    return found.equals(NativeArchitecture.NONE) && hasSources
        ? NativeArchitecture.ofThisMachine()
        : found;
  }

  private void requireSame(String what, String own, String named) {
    if (!own.isEmpty() && !named.isEmpty() && !own.equals(named)) {
      throw new InputException(
          Printable.of(what + " is for the architecture " + own + ", and not for " + named)
              + adviceForLock());
    }
  }

  private Architectures ofSystem() {
    List<String> stated = stated();
    Set<String> all = new LinkedHashSet<>(List.of(platform.architecture()));
    all.addAll(stated.isEmpty() ? implied() : stated);
    if (stated.isEmpty() || !files.dpkg.isInPlace()) {
      all.addAll(installed);
    }
    all.add(platform.hostArchitecture());
    all.removeIf(
        each -> each.isEmpty() || (each.equals("all") && !each.equals(platform.architecture())));
    return new Architectures(
        platform.architecture(),
        List.copyOf(all),
        files.dpkg.isInPlace() && (files.root != null || !stated.isEmpty()));
  }

  /**
   * Whether the architectures of the lists' own system count. They do not for a build, nor if the
   * user names an architecture and gives no installation of that system.
   */
  private boolean isAboutTheListsSystem() {
    return (!isNamed || files.dpkg.isInPlace())
        && options.sourceUse() != ListOptions.SourceUse.JUDGED;
  }

  /** The architectures that apt or dpkg has been told of. */
  private List<String> stated() {
    SystemRoot root = isAboutTheListsSystem() ? files.root : null;
    List<String> ofApt = root == null ? List.of() : root.configuration().list("APT::Architectures");
    if (!ofApt.isEmpty()) {
      return ofApt;
    }
    return root == null || files.dpkg.isInPlace()
        ? files.dpkg.architectures()
        : DpkgDatabase.architecturesIn(root.dpkg());
  }

  /**
   * The architectures that apt has fetched lists for. Without apt's settings, the installed
   * packages count instead.
   */
  private Set<String> implied() {
    Set<String> implied = new LinkedHashSet<>();
    if (isAboutTheListsSystem() && (files.root != null || installed.isEmpty())) {
      files.all().forEach(repository -> implied.addAll(repository.impliedArchitectures()));
    }
    return implied;
  }

  /**
   * The lists of a directory that are read. Under apt's sources they are those that apt reads, so
   * any that are left from an architecture which the system has given up bring no upgrades.
   */
  Predicate<ListFile> listsOf(DebianRepository repository) {
    return list -> {
      String architecture = list.architecture();
      if (isAboutTheListsSystem() && repository.isNamedBySource(list)) {
        return true;
      }
      boolean isGivenUp =
          installed.contains(architecture) && !architectures.isConfigured(architecture);
      return needsListsFor(architecture) && !(isGivenUp && repository.followsSources());
    };
  }

  private boolean needsListsFor(String architecture) {
    return architecture.equals(platform.hostArchitecture())
        || architecture.equals(platform.architecture())
        || architectures.configured().contains(architecture)
        || installed.contains(architecture)
        || options.foreignArchitectures().contains(architecture);
  }

  /** Those of the needed architectures for which a system's apt must have fetched every list. */
  Set<String> fetchedFor(DebianRepository repository) {
    Set<String> fetched = new LinkedHashSet<>(stated());
    fetched.addAll(repository.impliedArchitectures());
    if (isAboutTheListsSystem()
        || repository.listedArchitectures().contains(platform.architecture())) {
      fetched.add(platform.architecture());
    }
    return Sets.filter(fetched, this::needsListsFor);
  }

  /**
   * The architectures whose packages {@code installable} looks at, or none for all. Files that are
   * given one by one, and for no architecture, are taken as one system that has all of theirs.
   */
  Set<String> surveyed() {
    if (files.scenario != null
        || (!isNamed && files.foreground.stream().noneMatch(DebianRepository::isDirectory))) {
      return Set.of();
    }
    return Sets.union(Set.copyOf(architectures.configured()), options.foreignArchitectures());
  }

  /** Whether neither an option nor an installation ties the question to one architecture. */
  private boolean isAboutAWholeArchive() {
    return !isNamed && files.scenario == null && !files.hasOwnInstallation();
  }

  /**
   * The architectures for which {@code installable} checks an archive, one after another. There are
   * none if it is checked just once, as it is if the question names an architecture.
   */
  Set<String> ofArchive() {
    if (!isAboutAWholeArchive()) {
      return Set.of();
    }
    Set<String> found = new TreeSet<>();
    Iterables.filter(files.foreground, DebianRepository::isPublished)
        .forEach(repository -> found.addAll(repository.architectures()));
    return found.size() > 1 && Collections.disjoint(found, options.foreignArchitectures())
        ? found
        : Set.of();
  }

  /** The architectures that an archive's Release files promise, if all are to be checked. */
  Set<String> absentFromArchive() {
    Set<String> absent = new TreeSet<>();
    if (isAboutAWholeArchive()) {
      files.foreground.forEach(repository -> absent.addAll(repository.absentArchitectures()));
      files.foreground.forEach(repository -> absent.removeAll(repository.listedArchitectures()));
    }
    return absent;
  }

  /**
   * Refuses an architecture that no package has, which would otherwise only show in everything
   * being broken, or in nothing being checked. Packages that are for all suit any.
   */
  void requirePackages(List<Listing> listings) {
    for (String named :
        List.of(options.platform().architecture(), platform.build().hostArchitecture())) {
      if (named.isEmpty()
          || listings.stream().anyMatch(listing -> listing.stanza().is(Key.ARCHITECTURE, named))) {
        continue;
      }
      Set<String> others = new TreeSet<>();
      files.all().forEach(repository -> others.addAll(repository.architectures()));
      if (!others.isEmpty() && !others.contains(named)) {
        throw new InputException(
            Printable.of(
                    "the lists have no package for the architecture "
                        + named
                        + ", but only for "
                        + Printable.shortened(List.copyOf(others), " and "))
                + adviceForLock());
      }
    }
  }

  private String adviceForLock() {
    return files.inputs.lock() == null
        ? ""
        : "\nA lock is for one architecture. To make a new one in its place, give the request with --fresh -o LOCK.";
  }
}
