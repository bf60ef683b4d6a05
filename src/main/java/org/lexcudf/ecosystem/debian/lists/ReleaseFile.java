package org.lexcudf.ecosystem.debian.lists;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Addresses;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.debian.archive.Release;
import org.lexcudf.ecosystem.debian.control.ClearSigned;
import org.lexcudf.ecosystem.debian.control.FileKind;
import org.lexcudf.ecosystem.debian.control.Stanza;

/** Reads a Release or InRelease file. Neither its signature nor its checksums are checked. */
final class ReleaseFile {
  /** The letters by which apt calls the fields, in its order. */
  private static final Map<String, String> FIELDS =
      ImmutableMap.of("v", "Version", "o", "Origin", "a", "Suite", "n", "Codename", "l", "Label");

  private ReleaseFile() {}

  static Release read(Path path, Threads threads) {
    List<Stanza> stanzas =
        Source.withFile(
            path,
            file -> Stanza.readAll(ClearSigned.text(file), file.name(), FileKind.RELEASE, threads));
    if (stanzas.isEmpty()) {
      throw new InputException(
          new Place(Addresses.name(path), 1, 1, ""), "the Release file is empty", null);
    }
    Stanza stanza = stanzas.get(0);
    StringJoiner description = new StringJoiner(",");
    FIELDS.forEach(
        (letter, field) ->
            stanza
                .field(field)
                .filter(value -> !value.isEmpty())
                .ifPresent(value -> description.add(letter + "=" + value)));
    return new Release(description.toString(), pin(stanza));
  }

  private static int pin(Stanza stanza) {
    if (!isSet(stanza, "NotAutomatic")) {
      return Release.USUAL_PIN;
    }
    return isSet(stanza, "ButAutomaticUpgrades")
        ? Release.AUTOMATIC_UPGRADES_PIN
        : Release.NOT_AUTOMATIC_PIN;
  }

  private static boolean isSet(Stanza stanza, String field) {
    return List.of("yes", "true").contains(Ascii.toLowerCase(stanza.field(field).orElse("")));
  }
}
