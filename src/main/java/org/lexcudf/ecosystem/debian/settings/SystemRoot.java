package org.lexcudf.ecosystem.debian.settings;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Source;

/** The directory tree of a system, with the settings that its apt has there. */
public final class SystemRoot {
  private static final Path LISTS = Path.of("var/lib/apt/lists");
  private static final int MAX_INCLUDES = 10;

  /** As run-parts does, apt passes over a file with any other character in its name. */
  private static final Pattern PART = Pattern.compile("[\\w:-]+(?:[\\w:.-]*\\.([\\w:-]+))?");

  private final Path root;
  private final Configuration configuration = new Configuration();
  private final List<String> warnings = new ArrayList<>();

  private SystemRoot(Path root) {
    this.root = root;
    parts(etc("parts", "apt.conf.d"), "conf", "").forEach(file -> configure(file, 0));
    configure(etc("main", "apt.conf"), 0);
    configuration.adoptSettingsOf("apt-get");
  }

  /**
   * The system whose lists a directory has, if it is ROOT/var/lib/apt/lists beside ROOT/etc/apt.
   */
  public static Optional<SystemRoot> ofLists(Path directory) {
    return spellings(directory).stream()
        .filter(path -> path.endsWith(LISTS))
        .map(path -> path.resolve("../../../..").normalize())
        .filter(root -> Files.isDirectory(root.resolve("etc/apt")))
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

  /** One for each file that only another user may read. apt goes on without those too. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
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

  /** A file's text, or none if there is no such file or it is not for this user to read. */
  private String text(Path file) {
    return isReadable(file) ? Source.withFile(file, Source::text) : "";
  }

  private boolean isReadable(Path file) {
    if (Files.isRegularFile(file) && !Files.isReadable(file)) {
      warnings.add(Printable.of("cannot read " + file + ", so its settings do not count"));
      return false;
    }
    return Files.isRegularFile(file);
  }

  /** The place of one of the files that "Dir::Etc" lists. */
  private Path etc(String key, String usual) {
    return inside(
        configuration.text("Dir::Etc::" + key, usual),
        inside(configuration.text("Dir::Etc", "etc/apt"), root));
  }

  /**
   * An absolute path is meant for a program that runs in the root, unless it leads there anyway.
   */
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
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> hasExtension(file, List.of(extensions)) && Files.isRegularFile(file))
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
        Files.isRegularFile(main) ? List.of(main) : List.of(),
        parts(etc("preferencesparts", "preferences.d"), "pref", ""));
  }

  /** apt's sources, in its order. There are none if they cannot all be read. */
  public List<SourceEntry> sources(Threads threads) {
    List<Path> files =
        Joined.lists(
            List.of(etc("sourcelist", "sources.list")),
            parts(etc("sourceparts", "sources.list.d"), "list", "sources"));
    List<SourceEntry> entries = new ArrayList<>();
    for (Path file : files) {
      if (Files.isRegularFile(file) && !isReadable(file)) {
        return List.of();
      }
      entries.addAll(
          file.toString().endsWith(".sources")
              ? SourceEntry.ofStanzas(file.toString(), text(file), threads)
              : SourceEntry.ofLines(file.toString(), text(file)));
    }
    return entries;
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
