package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.control.ClearSigned;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.settings.Priorities;
import org.lexcudf.ecosystem.debian.settings.SourceEntry;
import org.lexcudf.ecosystem.debian.settings.SystemRoot;
import org.lexcudf.ecosystem.debian.source.SourceFiles;
import org.lexcudf.ecosystem.debian.source.SourcePackage;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Source;

/**
 * One input that has packages: a list, a file of sources, or a directory. A file is read at once. A
 * directory's lists wait until it is known which architectures are wanted.
 */
public final class DebianRepository {
  /** The packages of one list, with where that comes from. */
  public record Contents<T>(List<T> entries, Release release) {}

  private final Source source;
  private final NeededFields needed;
  private final Threads threads;
  private final ListChecks checks;
  private final Map<ListFile, Contents<Stanza>> read = new HashMap<>();
  private List<Stanza> ownPackages = List.of();
  private List<SourcePackage> ownSources = List.of();
  private boolean ofSources;
  private List<ListFile> files = List.of();
  private final Set<Path> releaseFiles = new LinkedHashSet<>();
  private boolean mirror;

  /** The input itself, if it is one list of a repository or of a system. */
  private @Nullable ListFile ownList;

  private @Nullable SystemRoot root;

  /** It is null unless the directory is a system's, and that has sources. */
  private @Nullable SourcedLists sourced;

  public DebianRepository(Source source, NeededFields needed, Threads threads) {
    this.needed = needed;
    this.source = source;
    this.threads = threads;
    this.checks = new ListChecks(threads);
    Path directory = source.isDirectory() ? source.path().orElseThrow() : null;
    if (directory != null && isSourceTree(directory)) {
      ofSources = true;
      ownSources = Source.withFile(controlFile(directory), file -> SourceFiles.read(file, threads));
    } else if (directory != null) {
      findLists(directory);
    } else if (SourceFiles.recognises(source)) {
      ofSources = true;
      ownSources = SourceFiles.read(source, threads);
    } else {
      ownPackages = packageList(source, needed, threads);
      source.path().ifPresent(this::lookBeside);
    }
  }

  /** A list that is named on its own has the pins that it would have as a part of its directory. */
  private void lookBeside(Path path) {
    for (Path spelling : SystemRoot.spellings(path)) {
      Optional<ListFile> list = ListDirectory.describe(spelling);
      if (list.isPresent() && ownList == null) {
        root = SystemRoot.ofLists(spelling.resolveSibling(".")).orElse(null);
        Path release = list.get().release();
        if (root != null
            || (release != null
                && (list.get().address() != null
                    || checks.release(release).lists(list.get().entry())))) {
          ownList = list.get();
          releaseFiles.addAll(
              root == null
                  ? List.of(requireNonNull(release))
                  : ListDirectory.releasesBeside(spelling).values());
        }
      }
    }
    // Only apt's own lists are checked, since a publisher's may be newer than its Release file.
    if (ownList != null && ownList.address() != null) {
      checks.start(List.of(ownList));
    }
  }

  private void findLists(Path directory) {
    ListDirectory found = new ListDirectory(directory);
    files = found.files;
    mirror = found.isMirror;
    releaseFiles.addAll(found.releases.values());
    files.stream().map(ListFile::release).filter(Objects::nonNull).forEach(releaseFiles::add);
    if (files.isEmpty()) {
      throw source.error(
          "this directory has no Packages or Sources file; apt's own lists come with \"apt-get update\"");
    }
    root = SystemRoot.ofLists(directory).orElse(null);
    if (root != null && root.statesSources()) {
      sourced = new SourcedLists(found, sourcesOf(root));
      files = sourced.lists();
      if (files.isEmpty()) {
        throw source.error(
            "none of these lists is one of apt's sources; check those, and run \"apt-get update\"");
      }
    }
  }

  private List<SourceEntry> sourcesOf(SystemRoot system) {
    List<String> ofDpkg = DpkgDatabase.architecturesIn(system.dpkg());
    String usual = ofDpkg.isEmpty() ? NativeArchitecture.ofThisMachine() : ofDpkg.get(0);
    String architecture = system.configuration().text("APT::Architecture", usual);
    return system.sources(threads).stream().map(entry -> entry.forNative(architecture)).toList();
  }

  public static boolean recognises(Source input) {
    if (input.isDirectory()) {
      return input
          .path()
          .filter(path -> isSourceTree(path) || ListDirectory.recognises(path))
          .isPresent();
    }
    return isPackageList(input.firstStanza())
        || ClearSigned.isSigned(input)
        || SourceFiles.recognises(input);
  }

  private static boolean isSourceTree(Path directory) {
    return Files.isRegularFile(controlFile(directory));
  }

  private static Path controlFile(Path tree) {
    return tree.resolve("debian/control");
  }

  private static boolean isPackageList(FirstStanza first) {
    return !first.startsWith("package:")
        && first.has("Package")
        && (first.has("Architecture") || first.has("Status") || first.has("Filename"));
  }

  /** Reads a Packages file or dpkg's status file. */
  static List<Stanza> packageList(Source file, NeededFields needed, Threads threads) {
    FirstStanza first = file.firstStanza();
    if (SourceFiles.recognises(file)) {
      throw onlySources(first.place(file), "Give a Packages file.");
    } else if (!first.lines().isEmpty() && !isPackageList(first)) {
      boolean isRelease = file.head().contains("\nCodename:") || file.head().contains("\nSuite:");
      throw file.error(
          "this is neither a Packages file nor dpkg's status file"
              + (isRelease ? "; for a Release file, give its directory" : ""));
    }
    return Stanza.readAll(file.stream(), file.name(), needed, threads);
  }

  private static InputException onlySources(Place place, String advice) {
    return new InputException(
        place,
        "this describes source packages, as a Sources file does, and not packages that can be installed",
        advice);
  }

  /** The error for a file of sources that stands where packages are needed. */
  public InputException misplaced(String advice) {
    return ownSources.isEmpty()
        ? source.error("this has only source packages. " + advice)
        : onlySources(ownSources.get(0).stanza().start(), advice);
  }

  /** Whether the input is a file or a tree of sources. A directory of lists is not. */
  public boolean isOfSources() {
    return ofSources;
  }

  public boolean hasPackageList() {
    return source.isDirectory() ? files.stream().anyMatch(file -> !file.ofSources()) : !ofSources;
  }

  public boolean hasSourceList() {
    return ofSources || files.stream().anyMatch(ListFile::ofSources);
  }

  /** Whether it is a directory that an archive publishes, and not one that apt keeps. */
  public boolean isPublished() {
    return mirror || (!files.isEmpty() && files.stream().allMatch(file -> file.address() == null));
  }

  public boolean isDirectory() {
    return !files.isEmpty();
  }

  /** The system whose own lists these are. */
  public Optional<SystemRoot> root() {
    return Optional.ofNullable(root);
  }

  /** Whether one of its Release files is of a release that -t could name, even an empty one. */
  public boolean hasRelease(String release) {
    return releaseFiles.stream()
        .anyMatch(path -> Priorities.selects(release, checks.release(path).describe()));
  }

  /** Whether apt's sources have said in which order its lists count. */
  public boolean followsSources() {
    return sourced != null;
  }

  /** Whether a list's source names its architecture, so that apt reads it on any system. */
  public boolean isNamedBySource(ListFile list) {
    return sourced != null && sourced.isNamed(list);
  }

  public List<String> warnings() {
    return sourced == null ? List.of() : sourced.warnings();
  }

  /** The architectures that apt's own directory shows it to be set up for. */
  public Set<String> impliedArchitectures() {
    if (isPublished()) {
      return Set.of();
    }
    return sourced == null
        ? listedArchitectures()
        : Sets.intersection(listedArchitectures(), sourced.impliedArchitectures());
  }

  /** The architectures that a mirror's Release files promise, but that have no lists. */
  public Set<String> absentArchitectures() {
    Set<String> absent = new TreeSet<>();
    for (ListFile list : files) {
      Path release = list.release();
      if (mirror && release != null && source.path().filter(release::startsWith).isPresent()) {
        absent.addAll(checks.release(release).architecturesOf(list.component()));
      }
    }
    absent.removeAll(listedArchitectures());
    return absent;
  }

  /** The lists that a mirror's Release files promise for some architectures, but it lacks. */
  public List<String> missingLists(Set<String> architectures) {
    List<String> missing = new ArrayList<>();
    for (Path release : releaseFiles) {
      if (mirror && source.path().filter(release::startsWith).isPresent()) {
        Set<String> promised = new TreeSet<>(checks.release(release).listsFor("all"));
        Sets.intersection(architectures, listedArchitectures())
            .forEach(each -> promised.addAll(checks.release(release).listsFor(each)));
        files.stream()
            .filter(list -> release.equals(list.release()))
            .forEach(list -> promised.remove(list.entry()));
        for (String entry : promised) {
          missing.add(
              Addresses.name(release) + " promises " + Printable.of(entry) + ", which is missing");
        }
      }
    }
    return missing;
  }

  /** Refuses a system's directory that lacks a list of packages for one of the architectures. */
  public void requireLists(Set<String> architectures) {
    if (sourced != null) {
      sourced.requireAll(/* ofSources= */ false, architectures, checks::release);
    }
  }

  /** The architectures of all its packages. Of a directory, only flat lists are read for that. */
  public Set<String> architectures() {
    Set<String> found = new TreeSet<>(listedArchitectures());
    for (Contents<Stanza> list : packages(file -> false)) {
      list.entries().forEach(stanza -> found.add(stanza.text(Key.ARCHITECTURE)));
    }
    found.removeAll(List.of("", "all"));
    return found;
  }

  /** The stanzas of the input if it is dpkg's status file, and otherwise none. */
  public List<Stanza> status() {
    return !ownPackages.isEmpty() && ownPackages.get(0).has(Key.STATUS) ? ownPackages : List.of();
  }

  /** The architectures that a directory has lists for, going by their names. */
  public Set<String> listedArchitectures() {
    return files.stream()
        .filter(ListFile::isOfOneArchitecture)
        .map(ListFile::architecture)
        .collect(toImmutableSet());
  }

  InputException error(String problem) {
    return source.error(problem);
  }

  /** A directory's lists of packages, but for those of an architecture that is not wanted. */
  public List<ListFile> packageLists(Predicate<ListFile> wanted) {
    return files.stream()
        .filter(file -> !file.ofSources() && (!file.isOfOneArchitecture() || wanted.test(file)))
        .toList();
  }

  /** The packages of a file, or those in a directory's {@link #packageLists}. */
  public List<Contents<Stanza>> packages(Predicate<ListFile> wanted) {
    List<Contents<Stanza>> lists =
        Lists.newArrayList(List.of(new Contents<>(ownPackages, ownRelease())));
    List<ListFile> chosen = packageLists(wanted);
    checks.start(chosen);
    Function<Source, List<Stanza>> reader =
        list -> Stanza.readAll(list.stream(), list.name(), needed, threads);
    chosen.forEach(file -> lists.add(read.computeIfAbsent(file, unused -> contents(file, reader))));
    return lists;
  }

  public List<Contents<SourcePackage>> sources() {
    if (sourced != null) {
      sourced.requireAll(/* ofSources= */ true, Set.of(), checks::release);
    }
    List<Contents<SourcePackage>> lists =
        Lists.newArrayList(List.of(new Contents<>(ownSources, ownRelease())));
    List<ListFile> sourceLists = files.stream().filter(ListFile::ofSources).toList();
    checks.start(sourceLists);
    sourceLists.forEach(file -> lists.add(contents(file, list -> SourceFiles.read(list, threads))));
    return lists;
  }

  private Release ownRelease() {
    Release release = ownList == null ? Release.UNKNOWN : describe(ownList);
    return release.at(source.path().map(ListNames::baseOf).orElse(""), false);
  }

  private Release describe(ListFile list) {
    Release common =
        list.release() == null ? Release.UNKNOWN : checks.release(list.release()).describe();
    Map<String, String> fields = new LinkedHashMap<>(common.fields());
    fields.put("c", list.component());
    fields.put("b", list.architecture());
    fields.values().removeIf(String::isEmpty);
    return new Release(ImmutableMap.copyOf(fields), list.site(), common.pin(), common.hasFile());
  }

  private <T> Contents<T> contents(ListFile list, Function<Source, List<T>> reader) {
    Release release = describe(list);
    String base =
        root == null || sourced == null
            ? ListNames.baseOf(list.path())
            : root.baseOf(sourced.sourceOf(list));
    try {
      return new Contents<>(
          Source.withFile(list.path(), reader), release.at(base, sourced != null));
    } catch (InputException e) {
      // A list that was cut short or damaged is better described as that than by its syntax.
      checks.finish();
      throw e;
    }
  }

  /** Refuses any list that has been read, and that differs from what its Release file says. */
  public void requireIntactLists() {
    checks.finish();
  }
}
