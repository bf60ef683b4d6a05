package org.lexcudf.ecosystem.debian.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.FirstStanza;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.debian.archive.Release;
import org.lexcudf.ecosystem.debian.control.ClearSigned;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.source.SourceFiles;
import org.lexcudf.ecosystem.debian.source.SourcePackage;

/**
 * One input that has packages: a list, a file of sources, or a directory. A file is read at once. A
 * directory's lists wait until it is known which architectures are wanted.
 */
public final class Repository {
  /** The packages of one list, with the release that it belongs to if that is known. */
  public record Contents<T>(List<T> entries, @Nullable Release release) {}

  private final Source source;
  private final NeededFields needed;
  private final Threads threads;
  private final Map<Path, Release> releases = new HashMap<>();
  private final Map<ListFile, Contents<Stanza>> read = new HashMap<>();
  private List<Stanza> ownPackages = List.of();
  private List<SourcePackage> ownSources = List.of();
  private boolean ofSources;
  private List<ListFile> files = List.of();
  private boolean mirror;

  public Repository(Source source, NeededFields needed, Threads threads) {
    this.needed = needed;
    this.source = source;
    this.threads = threads;
    Path directory = source.isDirectory() ? source.path().orElseThrow() : null;
    if (directory != null && isSourceTree(directory)) {
      ofSources = true;
      ownSources = Source.withFile(controlFile(directory), file -> SourceFiles.read(file, threads));
    } else if (directory != null) {
      ListDirectory found = new ListDirectory(directory);
      files = found.files();
      mirror = found.isMirror();
      if (files.isEmpty()) {
        throw source.error(
            "this directory has no Packages or Sources file; apt's own lists come with \"apt-get update\"");
      }
    } else if (SourceFiles.recognises(source)) {
      ofSources = true;
      ownSources = SourceFiles.read(source, threads);
    } else {
      ownPackages = packageList(source, needed, threads);
    }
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
        && (first.has("Architecture") || first.has("Status"));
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

  public boolean isMirror() {
    return mirror;
  }

  /** The stanzas of the input if it is dpkg's status file, and otherwise none. */
  List<Stanza> status() {
    return !ownPackages.isEmpty() && ownPackages.get(0).has(Key.STATUS) ? ownPackages : List.of();
  }

  /** The architectures that a directory has lists for, going by their names. */
  Set<String> listedArchitectures() {
    return files.stream()
        .map(ListFile::architecture)
        .filter(each -> !each.isEmpty() && !each.equals("all"))
        .collect(toImmutableSet());
  }

  InputException error(String problem) {
    return source.error(problem);
  }

  /** A directory's lists of packages, but for those of an architecture that is not wanted. */
  public List<ListFile> packageLists(Predicate<String> wanted) {
    List<ListFile> lists = new ArrayList<>();
    for (ListFile file : files) {
      String architecture = file.architecture();
      if (!file.ofSources()
          && (architecture.isEmpty() || architecture.equals("all") || wanted.test(architecture))) {
        lists.add(file);
      }
    }
    return lists;
  }

  /** The packages of a file, or those in a directory's {@link #packageLists}. */
  public List<Contents<Stanza>> packages(Predicate<String> wanted) {
    List<Contents<Stanza>> lists = Lists.newArrayList(List.of(new Contents<>(ownPackages, null)));
    for (ListFile file : packageLists(wanted)) {
      lists.add(
          read.computeIfAbsent(
              file, unused -> contents(file, list -> packageList(list, needed, threads))));
    }
    return lists;
  }

  public List<Contents<SourcePackage>> sources() {
    List<Contents<SourcePackage>> lists =
        Lists.newArrayList(List.of(new Contents<>(ownSources, null)));
    files.stream()
        .filter(ListFile::ofSources)
        .forEach(file -> lists.add(contents(file, list -> SourceFiles.read(list, threads))));
    return lists;
  }

  private <T> Contents<T> contents(ListFile file, Function<Source, List<T>> reader) {
    Release release =
        file.release() == null
            ? null
            : releases.computeIfAbsent(file.release(), path -> ReleaseFile.read(path, threads));
    return new Contents<>(Source.withFile(file.path(), reader), release);
  }
}
