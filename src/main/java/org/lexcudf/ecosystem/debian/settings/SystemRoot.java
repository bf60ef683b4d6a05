package org.lexcudf.ecosystem.debian.settings;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.input.Source;

/** The directory tree of a system, with the settings that its apt has there. */
public final class SystemRoot {
  private static final Path LISTS = Path.of("var/lib/apt/lists");
  private static final int MAX_INCLUDES = 10;
  private static final String MIRROR_FILE = "mirror+file:";

  /** As run-parts does, apt passes over a file with any other character in its name. */
  private static final Pattern PART = Pattern.compile("[\\w:-]+(?:[\\w:.-]*\\.([\\w:-]+))?");

  private final Path root;
  private final Configuration configuration = new Configuration();

  private SystemRoot(Path root) {
    this.root = root;
    parts(etc("parts", "apt.conf.d"), "conf", "").forEach(file -> configure(file, 0));
    configure(etc("main", "apt.conf"), 0);
    configuration.adoptSettingsOf("apt-get");
  }

  /** The system of a directory of lists, if that is ROOT/var/lib/apt/lists beside ROOT/etc/apt. */
  public static Optional<SystemRoot> ofLists(Path directory) {
    return spellings(directory).stream()
        .filter(path -> path.endsWith(LISTS))
        .map(path -> path.resolve("../../../..").normalize())
        .filter(root -> !Files.notExists(root.resolve("etc/apt")))
        .findFirst()
        .map(SystemRoot::new);
  }

  /** A file's absolute path as it was given, and then the one that its links lead to. */
  public static List<Path> spellings(Path file) {
    Path given = file.toAbsolutePath().normalize();
    try {
      Path real = file.toRealPath();
      return Files.exists(given) && Files.isSameFile(given, real)
          ? List.of(given, real)
          : List.of(real);
    } catch (IOException e) {
      return List.of(); // It is a pipe, which lies beside nothing.
    }
  }

  public Configuration configuration() {
    return configuration;
  }

  private void configure(Path file, int depth) {
    Consumer<String> includer =
        included -> {
          Path path = inside(included, root);
          if (depth >= MAX_INCLUDES || !Files.exists(path)) {
            throw new InputException(
                Printable.of(file + ": cannot include " + included + ", ")
                    + (depth >= MAX_INCLUDES
                        ? "since includes go in a circle"
                        : "which is missing"));
          }
          (Files.isDirectory(path) ? parts(path, "conf", "") : List.of(path))
              .forEach(part -> configure(part, depth + 1));
        };
    new ConfigurationParser(file.toString(), text(file), configuration, includer).parse();
  }

  /** A file's text, or none if there is no such file. */
  private static String text(Path file) {
    return isThere(file) ? Source.withFile(file, Source::text) : "";
  }

  /** A file that this user may not read is refused, since apt runs as root and would heed it. */
  private static boolean isThere(Path file) {
    try {
      boolean isFile = Files.readAttributes(file, BasicFileAttributes.class).isRegularFile();
      if (isFile && !Files.isReadable(file)) {
        throw unreadable(file);
      }
      return isFile;
    } catch (AccessDeniedException e) {
      throw unreadable(file);
    } catch (IOException e) {
      return false;
    }
  }

  private static InputException unreadable(Path path) {
    return new InputException(
        Printable.of("this user may not read " + path + ", whose settings could change the answer")
            + "\nRun as a user who may, or make it readable.");
  }

  /** The place of one of the files that "Dir::Etc" lists. */
  private Path etc(String key, String usual) {
    return inside(
        configuration.text("Dir::Etc::" + key, usual),
        inside(configuration.text("Dir::Etc", "etc/apt"), root));
  }

  /** An absolute path is taken as one inside the root, unless it leads there already. */
  private Path inside(String name, Path directory) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() && !path.startsWith(root)
          ? root.resolve(name.replaceFirst("^/+", ""))
          : directory.resolve(path);
    } catch (InvalidPathException e) {
      throw new InputException(
          "apt's configuration has " + Printable.quoted(name) + ", which is no file name");
    }
  }

  /** The files of a directory that apt reads, in its order. The empty extension stands for none. */
  public static List<Path> parts(Path directory, String... extensions) {
    if (!Files.isDirectory(directory)) {
      return List.of();
    } else if (!Files.isReadable(directory)) {
      throw unreadable(directory);
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> hasExtension(file, List.of(extensions)) && isThere(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException("cannot read " + Printable.of(directory + ": " + e)).causedBy(e);
    }
  }

  private static boolean hasExtension(Path file, List<String> extensions) {
    Matcher name = PART.matcher(String.valueOf(file.getFileName()));
    return name.matches() && extensions.contains(requireNonNullElse(name.group(1), ""));
  }

  /** The files of preferences, in the order in which they count. */
  public List<Path> preferences() {
    Path main = etc("preferences", "preferences");
    return Joined.lists(
        isThere(main) ? List.of(main) : List.of(),
        parts(etc("preferencesparts", "preferences.d"), "pref", ""));
  }

  /** Whether it has a place for sources. A tree that was put together by hand may have none. */
  public boolean statesSources() {
    return Files.exists(etc("sourcelist", "sources.list"))
        || Files.exists(etc("sourceparts", "sources.list.d"));
  }

  /** apt's sources, in its order. */
  public List<SourceEntry> sources(Threads threads) {
    List<Path> files =
        Joined.lists(
            List.of(etc("sourcelist", "sources.list")),
            parts(etc("sourceparts", "sources.list.d"), "list", "sources"));
    List<SourceEntry> entries = new ArrayList<>();
    for (Path file : files) {

      entries.addAll(
          file.toString().endsWith(".sources")
              ? SourceEntry.ofStanzas(file.toString(), text(file), threads)
              : SourceEntry.ofLines(file.toString(), text(file)));
    }
    return entries;
  }

  /**
   * The address that the paths of a source's files start from. It has no user and no password, and
   * is that of the first mirror if the source is a file of mirrors. It is empty if apt alone could
   * fetch from it.
   */
  public String baseOf(SourceEntry source) {
    String address = source.address();
    if (address.startsWith(MIRROR_FILE)) {
      address =
          text(inside(address.substring(MIRROR_FILE.length()).replaceFirst("^//", ""), root))
              .lines()
              .map(line -> line.strip().replaceFirst("[#\\s].*", ""))
              .filter(line -> !line.isEmpty())
              .findFirst()
              .orElse("");
    }
    return address.matches("(mirror|cdrom).*|")
        ? ""
        : address
            .replaceFirst("^copy:", "file:")
            .replaceFirst("^([^:/]*://)[^/]*@", "$1")
            .replaceFirst("/*$", "/");
  }

  /** The directory of dpkg's database. */
  public Path dpkg() {
    return root.resolve("var/lib/dpkg");
  }

  /** The machine's ID, or empty if it has none, as an image has not. */
  public String machine() {
    String stated = configuration.text("APT::Machine-ID", "");
    return stated.isEmpty()
        ? text(etc("machine-id", "../machine-id")).lines().findFirst().orElse("")
        : stated;
  }
}
