package org.lexcudf.ecosystem.debian.lists;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.NeededFields;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.debian.settings.SystemRoot;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;

/**
 * What is installed, from dpkg's status file or an image's status.d, and the files beside those.
 *
 * @param homes the directory "dpkg" that it lies in, by each of its paths
 */
public record DpkgDatabase(List<Stanza> stanzas, List<Path> homes) {
  private static final String STATUS = "status";
  private static final String PARTS = "status.d";

  /** Reads a status file, a directory status.d, or dpkg's directory with either or both. */
  public static DpkgDatabase read(Source input, Threads threads) {
    if (!input.isDirectory()) {
      return new DpkgDatabase(statusFile(input, threads), homes(input));
    }
    Path directory = input.path().orElseThrow();
    Path status = directory.resolve(STATUS);
    Path parts = directory.resolve(PARTS);
    boolean isDpkgs = Files.isRegularFile(status) || Files.isDirectory(parts);
    List<Stanza> stanzas = new ArrayList<>();
    if (Files.isRegularFile(status)) {
      stanzas.addAll(Source.withFile(status, file -> statusFile(file, threads)));
    }
    if (Files.isDirectory(parts) || !isDpkgs) {
      stanzas.addAll(controlFiles(isDpkgs ? parts : directory, threads));
    }
    if (stanzas.isEmpty() && !isDpkgs && !directory.endsWith(PARTS)) {
      throw input.error(
          "this directory has neither dpkg's status file nor the files of a status.d");
    }
    return new DpkgDatabase(stanzas, homes(input));
  }

  /** For a status file that has been read as a list, so that only what lies beside it counts. */
  public static DpkgDatabase beside(Source input) {
    return new DpkgDatabase(List.of(), input.isDirectory() ? List.of() : homes(input));
  }

  /** As for apt, a later stanza without a Status is of nothing that is installed. */
  private static List<Stanza> statusFile(Source file, Threads threads) {
    List<Stanza> stanzas = DebianRepository.packageList(file, NeededFields.ALL, threads);
    if (!stanzas.isEmpty()) {
      stanzas.get(0).require(Key.STATUS);
    }
    return stanzas.stream().filter(stanza -> stanza.has(Key.STATUS)).toList();
  }

  /** An image without dpkg keeps each package's control file, and its checksums beside it. */
  private static List<Stanza> controlFiles(Path directory, Threads threads) {
    List<Stanza> stanzas = new ArrayList<>();
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path path : entries.filter(Files::isRegularFile).sorted().toList()) {
        if (!path.toString().endsWith(".md5sums")) {
          stanzas.addAll(Source.withFile(path, file -> controlFile(file, threads)));
        }
      }
    } catch (IOException e) {
      throw Decoder.atStart(directory.toString(), e);
    }
    return stanzas;
  }

  /** A directory of package lists must not be taken for an image that has them all installed. */
  private static List<Stanza> controlFile(Source file, Threads threads) {
    List<Stanza> stanzas = Stanza.readAll(file.stream(), file.name(), threads);
    if (stanzas.size() > 1 && !stanzas.get(0).has(Key.STATUS)) {
      throw file.error("a file of a status.d describes one package, and this has several");
    }
    stanzas.forEach(stanza -> stanza.require(Key.PACKAGE));
    return stanzas;
  }

  private static List<Path> homes(Source input) {
    return input.path().stream()
        .flatMap(path -> SystemRoot.spellings(path).stream())
        .map(path -> input.isDirectory() && !path.endsWith(PARTS) ? path : path.getParent())
        .filter(path -> path != null && path.endsWith("dpkg") && Files.isDirectory(path))
        .toList();
  }

  /** Whether it lies where dpkg keeps it, so that what is not beside it is known not to exist. */
  public boolean isInPlace() {
    return !homes.isEmpty();
  }

  /** The architectures that dpkg has been told of. There are none if it has only its own. */
  public List<String> architectures() {
    return homes.isEmpty() ? List.of() : architecturesIn(homes.get(0));
  }

  /** The same for dpkg's directory. */
  public static List<String> architecturesIn(Path home) {
    Path file = home.resolve("arch");
    try {
      return Files.isRegularFile(file)
          ? Files.readAllLines(file, ISO_8859_1).stream()
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .toList()
          : List.of();
    } catch (IOException e) {
      throw Decoder.atStart(file.toString(), e);
    }
  }

  /** apt's marks of automatically installed packages, if it keeps any beside dpkg. */
  Optional<List<Stanza>> automaticMarks(Threads threads) {
    return homes.stream()
        .map(home -> home.resolveSibling("apt/extended_states"))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(
            path ->
                Source.withFile(path, file -> Stanza.readAll(file.stream(), file.name(), threads)))
        .map(notes -> notes.stream().filter(note -> note.flag("Auto-Installed", false)).toList());
  }

  /** Whether apt's directory lies beside dpkg's, and has no such notes. */
  public boolean hasNoMarks() {
    return homes.stream()
        .map(home -> home.resolveSibling("apt"))
        .anyMatch(apt -> Files.isDirectory(apt) && Files.notExists(apt.resolve("extended_states")));
  }
}
