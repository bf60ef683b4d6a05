package org.lexcudf.cli.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The files that the readers find by their names, in or beside an input. {@link FileContent} does
 * not know all of them, since one may be empty or damaged, or have no telling form.
 */
final class FoundFiles {
  static final String LIST_NAME = "(.*_)?(Packages|Sources)(\\.(lz4|zst|gz|xz|bz2))?";

  private static final String IN_A_DIRECTORY =
      LIST_NAME
          + "|(.*_)?(In)?Release(\\.gpg)?|status|preferences|.*\\.pref"
          + "|(content|compositeContent)\\.(xml|xml\\.xz|jar)|p2\\.index|\\d+\\.profile(\\.gz)?";

  /** A mirror's lists lie in "dists/SUITE/COMPONENT/binary-ARCH", and two parts may be longer. */
  private static final int DEPTH = 7;

  /** A mirror has most of its files there, and no list. */
  private static final Set<String> PASSED_OVER = Set.of("pool", "by-hash");

  private FoundFiles() {}

  /** Whether a regular file is one of those that an input leads to, under any of its names. */
  static boolean include(File input, Path file) throws IOException {
    Path given = input.toPath().toAbsolutePath().normalize();
    for (Path spelling : List.of(given, input.getCanonicalFile().toPath())) {
      // One of a system's lists leads to the same settings as their directory.
      Path path =
          spelling.resolveSibling("").endsWith("var/lib/apt/lists")
              ? spelling.resolveSibling("")
              : spelling;
      for (Path companion : companions(path)) {
        if (Files.isRegularFile(companion) && Files.isSameFile(companion, file)) {
          return true;
        }
      }
      if (path.endsWith("var/lib/apt/lists")
          && isBelow(path.resolve("../../../../etc/apt").normalize(), file, any -> true)) {
        return true;
      }
    }
    return input.isDirectory() && isBelow(input.toPath(), file, FoundFiles::hasTellingName);
  }

  private static List<Path> companions(Path input) {
    if (input.endsWith("var/lib/apt/lists")) {
      Path root = input.resolve("../../../..").normalize();
      return List.of(root.resolve("etc/machine-id"), root.resolve("var/lib/dpkg/arch"));
    }
    Path home = Files.isDirectory(input) && !input.endsWith("status.d") ? input : input.getParent();
    if (home == null) {
      return List.of();
    } else if (home.endsWith("dpkg")) {
      return List.of(home.resolve("arch"), home.resolveSibling("apt/extended_states"));
    }
    return List.of(
        input.endsWith("control")
            ? input.resolveSibling("changelog")
            : input.resolve("debian/changelog"));
  }

  private static boolean hasTellingName(Path file) {
    return String.valueOf(file.getFileName()).matches(IN_A_DIRECTORY)
        || file.resolveSibling("").endsWith("status.d");
  }

  private static boolean isBelow(Path directory, Path file, Predicate<Path> isRead)
      throws IOException {
    Search search = new Search(file, isRead);
    Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), DEPTH, search);
    return search.hasFound;
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path sought;
    private final Predicate<Path> isRead;
    boolean hasFound;

    Search(Path sought, Predicate<Path> isRead) {
      this.sought = sought;
      this.isRead = isRead;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
      return PASSED_OVER.contains(String.valueOf(directory.getFileName()))
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
      hasFound = attributes.isRegularFile() && isRead.test(file) && Files.isSameFile(file, sought);
      return hasFound ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
    }

    /** What cannot be entered cannot be read either, and a circle of links has nothing new. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
