package org.lexcudf.lock.file;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import com.google.common.primitives.Longs;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A file to download. A text that is not known is empty.
 *
 * @param labels what its repository knows it by, if that is not its name
 * @param filename the path below the root of its archive
 * @param checksums by the names in {@link #ALGORITHMS}
 */
public record LockedFile(
    Map<String, String> labels,
    String url,
    String filename,
    OptionalLong size,
    Map<String, String> checksums) {
  public static final LockedFile UNKNOWN =
      new LockedFile(Map.of(), "", "", OptionalLong.empty(), Map.of());

  static final List<String> LABELS = List.of("classifier", "id", "version");
  static final List<String> ALGORITHMS = List.of("sha256", "sha512", "sha1", "md5");
  private static final Set<String> STRONG = Set.of("sha256", "sha512");
  private static final Escaper PATH = new PercentEscaper("-._~/", /* plusForSpace= */ false);

  /**
   * A file of a repository. It has a weak checksum only if it has no other.
   *
   * @param base the address of the repository with a final slash, or empty
   * @param size as the repository writes it
   * @param checksum gives the empty text for an algorithm that the repository has not used
   */
  public static LockedFile listed(
      String base, String filename, String size, UnaryOperator<String> checksum) {
    Map<String, String> known =
        Maps.filterValues(
            Maps.toMap(ALGORITHMS, algorithm -> Ascii.toLowerCase(checksum.apply(algorithm))),
            sum -> !sum.isEmpty());
    Map<String, String> strong = Maps.filterKeys(known, STRONG::contains);
    Long bytes = Longs.tryParse(size);
    OptionalLong length =
        bytes == null || bytes < 0 ? OptionalLong.empty() : OptionalLong.of(bytes);
    Map<String, String> kept = Map.copyOf(strong.isEmpty() ? known : strong);
    return new LockedFile(Map.of(), url(base, filename), filename, length, kept);
  }

  /** Lists are often copied without their files, so a local address counts only if one is there. */
  private static String url(String base, String filename) {
    if (base.isEmpty() || filename.isEmpty()) {
      return "";
    }
    String url = base + escaped(filename);
    try {
      return !url.startsWith("file:") || Files.exists(Path.of(URI.create(url))) ? url : "";
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private static String escaped(String filename) {
    return PATH.escape(filename.replaceFirst("^(\\./)+", ""));
  }

  public LockedFile labelled(Map<String, String> names) {
    return new LockedFile(names, url, filename, size, checksums);
  }

  /** Whether both have a checksum of one kind or a size, and it differs. */
  boolean differsFrom(LockedFile other) {
    Set<String> shared = Sets.intersection(checksums.keySet(), other.checksums.keySet());
    return shared.isEmpty()
        ? size.isPresent() && other.size.isPresent() && !size.equals(other.size)
        : shared.stream().anyMatch(kind -> !checksum(kind).equals(other.checksum(kind)));
  }

  private String checksum(String algorithm) {
    return Ascii.toLowerCase(requireNonNull(checksums.get(algorithm)));
  }

  /** What tells it from the other files of its package, in whichever archive. */
  String identity() {
    return labels.isEmpty()
        ? filename.substring(filename.lastIndexOf('/') + 1)
        : new TreeMap<>(labels).toString();
  }

  /** The same file, with all that was known of it earlier and is not known now. */
  LockedFile completedBy(LockedFile earlier, boolean keepsUrl) {
    boolean hasMoved = !filename.isEmpty() && !filename.equals(earlier.filename);
    boolean isOfTheFile = earlier.url.endsWith("/" + escaped(filename));
    boolean hasEarlierUrl = !hasMoved && (url.isEmpty() || (keepsUrl && isOfTheFile));
    Map<String, String> all = new HashMap<>(checksums);
    all.putAll(earlier.checksums);
    return new LockedFile(
        labels,
        hasEarlierUrl ? earlier.url : url,
        hasMoved ? filename : earlier.filename,
        size.isPresent() ? size : earlier.size,
        all);
  }
}
