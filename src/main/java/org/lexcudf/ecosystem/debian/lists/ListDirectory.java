package org.lexcudf.ecosystem.debian.lists;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.debian.settings.SystemRoot;
import org.lexcudf.ecosystem.input.Addresses;

/** Finds the lists in a directory: apt's own, a flat repository, or a mirror. */
final class ListDirectory {
  /** A mirror has each list packed in several ways. The quickest to read comes first here. */
  private static final List<String> ENDINGS = List.of("", ".lz4", ".zst", ".gz", ".xz", ".bz2");

  /** apt puts the address of a list before its name, with "_" for each slash. */
  private static final Pattern LIST = Pattern.compile("((?:.*_)?(?:Packages|Sources))(?:\\.\\w+)?");

  private static final Pattern RELEASE = Pattern.compile("(|.*_)(In)?Release");
  private static final Pattern ARCHITECTURE = Pattern.compile("(?:^|_)binary-([^_]+)(_Packages)?$");
  private static final String INSTALLER = "debian-installer";
  private static final Set<String> PASSED_OVER = Set.of("pool", "by-hash", "partial", INSTALLER);

  /** The lists of a suite lie in "COMPONENT/binary-ARCH", and a component may have two parts. */
  private static final int SUITE_DEPTH = 3;

  /** Any other directory is only searched deep enough to find a suite or a component. */
  private static final int USUAL_DEPTH = 2;

  /** The lists, in the order of their paths. */
  final List<ListFile> files = new ArrayList<>();

  /** The Release files at its top, by the addresses that their names start with. */
  final Map<String, Path> releases = new HashMap<>();

  /** A mirror has all architectures, and apt's own directory only those that it is set up for. */
  boolean isMirror;

  private final Set<Path> visited = new HashSet<>();

  ListDirectory(Path directory) {
    try {
      search(directory, releaseAbove(directory.toRealPath()), USUAL_DEPTH, true);
    } catch (IOException e) {
      throw failure("cannot read", directory, e);
    }
  }

  /** Whether it has lists, or is the place where apt would have them. */
  static boolean recognises(Path directory) {
    return Files.isReadable(directory)
        && (Files.isDirectory(directory.resolve("partial"))
            || directory.endsWith("apt/lists")
            || ownRelease(directory) != null
            || !new ListDirectory(directory).files.isEmpty());
  }

  /** What its name and its place say of a file, if it is named as a list is. */
  static Optional<ListFile> describe(Path file) {
    Matcher list = LIST.matcher(name(file));
    Path directory = file.getParent();
    if (!list.matches() || directory == null) {
      return Optional.empty();
    }
    return Optional.of(
        name(directory).startsWith("binary-")
            ? inMirror(file, list.group(1), architecture(name(directory)), releaseAbove(directory))
            : byName(file, list.group(1), releasesBeside(file)));
  }

  /** The Release files in a file's directory, by the addresses that their names start with. */
  static Map<String, Path> releasesBeside(Path file) {
    try {
      return releasesByAddress(entries(requireNonNull(file.getParent())));
    } catch (IOException e) {
      throw failure("cannot look for the Release file beside", file, e);
    }
  }

  private void search(Path directory, @Nullable Path outerRelease, int depth, boolean isTop)
      throws IOException {
    if (!visited.add(directory.toRealPath())) {
      return; // A suite has a link for each of its other names.
    }
    List<Path> entries = entries(directory);
    String name = name(directory.toRealPath());
    if (name.startsWith("binary-") || name.equals("source")) {
      // The Release file in such a directory is a remnant that says less than the suite's.
      int before = files.size();
      addLists(entries, (file, stem) -> inMirror(file, stem, architecture(name), outerRelease));
      isMirror |= files.size() > before;
      return;
    } else if (isTop) {
      releases.putAll(releasesByAddress(entries));
      addLists(entries, (file, stem) -> byName(file, stem, releases));
    }
    Path release = ownRelease(directory);
    int left = release != null || name.equals("dists") ? SUITE_DEPTH : depth;
    for (Path entry : entries) {
      if (left > 0
          && !PASSED_OVER.contains(name(entry))
          && Files.isDirectory(entry)
          && Files.isReadable(entry)) {
        search(entry, release == null ? outerRelease : release, left - 1, false);
      }
    }
  }

  private static List<Path> entries(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.sorted(Comparator.comparing(ListDirectory::name)).toList();
    }
  }

  /** Adds the lists among the entries. The function is given each with its name less its ending. */
  private void addLists(List<Path> entries, BiFunction<Path, String, ListFile> describe) {
    Set<String> stems = new HashSet<>();
    for (Path entry : entries) {
      Matcher list = LIST.matcher(name(entry));
      if (list.matches()
          && !list.group(1).contains("_" + INSTALLER + "_")
          && stems.add(list.group(1))) {
        String stem = list.group(1);
        ENDINGS.stream()
            .map(ending -> entry.resolveSibling(stem + ending))
            .filter(Files::isRegularFile)
            .findFirst()
            .ifPresent(file -> files.add(describe.apply(file, stem)));
      }
    }
  }

  private static ListFile inMirror(
      Path file, String stem, String architecture, @Nullable Path release) {
    Path list = file.resolveSibling(stem);
    Path suite = release == null ? null : release.getParent();
    String entry =
        suite != null && list.startsWith(suite)
            ? suite.relativize(list).toString()
            : belowSuite(file, stem);
    return new ListFile(file, stem.endsWith("Sources"), architecture, release, entry, null);
  }

  /** A list's path below "dists/SUITE", or else from the last part of its component on. */
  private static String belowSuite(Path file, String stem) {
    List<Path> directories = SystemRoot.spellings(file.resolveSibling("."));
    Path real =
        directories.isEmpty() ? file : directories.get(directories.size() - 1).resolve(stem);
    return real.toString().replaceFirst("^.*/dists/[^/]+/|^.*/(?=[^/]+/[^/]+/[^/]+$)", "");
  }

  /** A list's Release file is the one whose name shares the longest address with it. */
  private static ListFile byName(Path file, String stem, Map<String, Path> releases) {
    boolean isFlat = !stem.matches(".*_(binary-[^_]+_Packages|source_Sources)");
    int end = isFlat ? stem.lastIndexOf('_') + 1 : stem.length();
    while (!isFlat && end >= 0 && !releases.containsKey(stem.substring(0, end))) {
      end--;
    }
    String address =
        end >= 0 ? stem.substring(0, end) : stem.replaceFirst("([^_]+_)?[^_]+_[^_]+$", "");
    return new ListFile(
        file,
        stem.endsWith("Sources"),
        architecture(stem),
        releases.get(address),
        ListNames.decoded(stem.substring(address.length())),
        stem.contains("_") ? address : null);
  }

  private static String architecture(String name) {
    Matcher architecture = ARCHITECTURE.matcher(name);
    return architecture.find() ? architecture.group(1) : "";
  }

  /** An InRelease comes before a Release in the alphabet, and so is preferred. */
  private static Map<String, Path> releasesByAddress(List<Path> entries) {
    Map<String, Path> releases = new HashMap<>();
    for (Path entry : entries) {
      Matcher release = RELEASE.matcher(name(entry));
      if (release.matches() && Files.isRegularFile(entry)) {
        releases.putIfAbsent(release.group(1), entry);
      }
    }
    return releases;
  }

  private static @Nullable Path ownRelease(Path directory) {
    return Stream.of("InRelease", "Release")
        .map(directory::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** The Release file of the suite that a directory is a part of. */
  private static @Nullable Path releaseAbove(Path directory) {
    for (Path suite = directory.getParent(); suite != null; suite = suite.getParent()) {
      if (suite.getParent() != null && name(suite.getParent()).equals("dists")) {
        return ownRelease(suite);
      }
    }
    return null;
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static InputException failure(String what, Path path, IOException cause) {
    String problem = what + " " + Addresses.name(path) + ": " + Printable.of(cause.toString());
    return new InputException(problem).causedBy(cause);
  }
}
