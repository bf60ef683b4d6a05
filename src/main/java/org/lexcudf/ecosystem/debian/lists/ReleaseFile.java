package org.lexcudf.ecosystem.debian.lists;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.catalog.Release;
import org.lexcudf.ecosystem.debian.control.ClearSigned;
import org.lexcudf.ecosystem.debian.control.FileKind;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.ecosystem.input.Source;

/** A Release or InRelease file. Its signature is not checked. */
final class ReleaseFile {
  /** The letters by which apt calls the fields, in its order. */
  private static final Map<String, String> FIELDS =
      ImmutableMap.of("v", "Version", "o", "Origin", "a", "Suite", "n", "Codename", "l", "Label");

  /** The fields with checksums, and their algorithms. The first that lists a file counts. */
  private static final Map<String, String> SUMS =
      ImmutableMap.of("SHA256", "SHA-256", "SHA512", "SHA-512", "SHA1", "SHA-1", "MD5Sum", "MD5");

  private final Path path;
  private final Stanza stanza;
  private final Map<String, Checksum> checksums = new HashMap<>();

  ReleaseFile(Path path, Threads threads) {
    List<Stanza> stanzas =
        Source.withFile(
            path,
            file -> Stanza.readAll(ClearSigned.text(file), file.name(), FileKind.OTHER, threads));
    if (stanzas.isEmpty()) {
      throw new InputException(
          new Place(Addresses.name(path), 1, 1, ""), "the Release file is empty", null);
    }
    this.path = path;
    this.stanza = stanzas.get(0);
    SUMS.forEach(this::noteChecksums);
  }

  private void noteChecksums(String field, String algorithm) {
    for (List<String> line : Lists.partition(stanza.words(field), 3)) {
      Long size = line.size() < 3 ? null : Longs.tryParse(line.get(1));
      if (size == null) {
        throw stanza.error(
            field, "each line of " + field + " should be a checksum, a size and a path");
      }
      checksums.putIfAbsent(
          line.get(2).substring(line.get(2).startsWith("./") ? 2 : 0),
          new Checksum(algorithm, line.get(0), size, path));
    }
  }

  /** What it says of all its lists. */
  Release describe() {
    Map<String, String> fields = new LinkedHashMap<>();
    FIELDS.forEach((letter, name) -> fields.put(letter, stanza.field(name).orElse("")));
    fields.values().removeIf(String::isEmpty);
    return new Release(fields, "", pin(), true);
  }

  private int pin() {
    if (stanza.flag("ButAutomaticUpgrades", false)) {
      return Release.AUTOMATIC_UPGRADES_PIN;
    }
    return stanza.flag("NotAutomatic", false) ? Release.NOT_AUTOMATIC_PIN : Release.USUAL_PIN;
  }

  Optional<Checksum> checksum(String entry) {
    return Optional.ofNullable(checksums.get(entry));
  }

  /** Whether it has a checksum of the list at this path, packed in any way. */
  boolean lists(String entry) {
    return checksums.keySet().stream()
        .anyMatch(each -> each.equals(entry) || each.startsWith(entry + "."));
  }

  /** The paths of the components' packages that it promises for an architecture. */
  List<String> listsFor(String architecture) {
    return checksums.keySet().stream()
        .filter(entry -> entry.endsWith("/binary-" + architecture + "/Packages"))
        .filter(entry -> !entry.contains("/debian-installer/") && promises(entry, architecture))
        .sorted()
        .toList();
  }

  /** The architectures, other than "all", for which it promises a component's packages. */
  List<String> architecturesOf(String component) {
    return stanza.words("Architectures").stream()
        .filter(each -> !each.equals("all"))
        .filter(each -> promises(component + "/binary-" + each + "/Packages", each))
        .toList();
  }

  /** Whether apt would fetch the list at this path. It does not fetch one that is empty. */
  boolean promises(String entry, String architecture) {
    List<String> supported = stanza.words("Architectures");
    boolean isSupported =
        architecture.equals("all")
            ? supported.contains("all")
                && !stanza.words("No-Support-for-Architecture-all").contains("Packages")
            : architecture.isEmpty() || supported.isEmpty() || supported.contains(architecture);
    return isSupported && checksum(entry).filter(sum -> sum.size() > 0).isPresent();
  }
}
