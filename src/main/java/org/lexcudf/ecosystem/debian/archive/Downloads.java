package org.lexcudf.ecosystem.debian.archive;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.ecosystem.debian.catalog.Listing;
import org.lexcudf.ecosystem.debian.catalog.Releases;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.lock.file.Download;
import org.lexcudf.lock.file.LockedFile;

/** Reads from a stanza what there is to download. */
public final class Downloads {
  /** The fields that list a source's files, by what a lock calls their checksums. */
  private static final Map<String, String> FILE_LISTS =
      ImmutableMap.ofEntries(
          Map.entry("sha256", "Checksums-Sha256"),
          Map.entry("sha512", "Checksums-Sha512"),
          Map.entry("sha1", "Checksums-Sha1"),
          Map.entry("md5", "Files"));

  private Downloads() {}

  /** The download of one copy of a version, as its own list describes it. */
  public static Download of(Listing copy) {
    Stanza stanza = copy.stanza();
    String base = copy.release() == null ? "" : copy.release().base();
    if (copy.isSource()) {
      return Download.ofParts(Releases.suiteOf(copy), filesOfSource(stanza, base));
    }
    LockedFile file =
        copy.isFromDpkg()
            ? LockedFile.UNKNOWN
            : LockedFile.listed(
                base,
                stanza.field(ListOptions.FILE_FIELD).orElse(""),
                stanza.text(Key.SIZE),
                algorithm ->
                    stanza
                        .field(requireNonNull(ListOptions.CHECKSUM_FIELDS.get(algorithm)))
                        .orElse(""));
    return new Download(
        Releases.suiteOf(copy), copy.source(), copy.sourceVersion(), file, List.of());
  }

  private static List<LockedFile> filesOfSource(Stanza source, String base) {
    Map<String, String> sizes = new TreeMap<>();
    Map<List<String>, String> checksums = new HashMap<>();
    FILE_LISTS.forEach(
        (algorithm, field) -> {
          for (List<String> line : Lists.partition(source.words(field), 3)) {
            if (line.size() < 3) {
              throw source.error(
                  field, "each line of " + field + " should be a checksum, a size and a name");
            }
            sizes.putIfAbsent(line.get(2), line.get(1));
            checksums.put(List.of(line.get(2), algorithm), line.get(0));
          }
        });
    String directory = source.field("Directory").map(path -> path + "/").orElse("");
    return sizes.entrySet().stream()
        .map(
            file ->
                LockedFile.listed(
                    base,
                    directory + file.getKey(),
                    file.getValue(),
                    algorithm -> checksums.getOrDefault(List.of(file.getKey(), algorithm), "")))
        .toList();
  }
}
