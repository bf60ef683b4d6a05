package org.lexcudf.ecosystem;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.Platform;

/**
 * What Debian's lists are read for. A mirror has far more than one question needs, so only that is
 * read.
 *
 * @param foreignArchitectures those that a request may name
 * @param targetRelease what to prefer as apt's option -t does, in place of the default release; or
 *     null
 * @param fields the only free fields that will be read, or null if any may be
 * @param judged the locks that are answers to be judged
 */
public record ListOptions(
    Platform platform,
    Set<String> foreignArchitectures,
    SourceUse sourceUse,
    @Nullable String targetRelease,
    @Nullable Set<String> fields,
    List<Lock> judged) {
  public static final ListOptions DEFAULT =
      new ListOptions(Platform.UNSPECIFIED, Set.of(), SourceUse.POSSIBLE);

  /** The field that says what to download, which a lock records. */
  public static final String FILE_FIELD = "Filename";

  /** The fields with that file's checksums, by what a lock calls them. */
  public static final Map<String, String> CHECKSUM_FIELDS =
      Map.of("sha256", "SHA256", "sha512", "SHA512", "sha1", "SHA1", "md5", "MD5sum");

  /** What the questions have to do with source packages. */
  public enum SourceUse {
    /** They are about packages alone, so a file of sources is a mistake. */
    REFUSED,
    /** They name none, so the sources in a directory are not read. */
    UNNEEDED,
    /** They may name some. */
    POSSIBLE,
    /** They are about sources alone, whose builds have no further architectures. */
    JUDGED
  }

  public ListOptions(Platform platform, Set<String> foreignArchitectures, SourceUse sourceUse) {
    this(platform, foreignArchitectures, sourceUse, null, null, List.of());
  }

  public ListOptions targeting(@Nullable String release) {
    return new ListOptions(platform, foreignArchitectures, sourceUse, release, fields, judged);
  }

  public ListOptions forArchitecture(String architecture) {
    return new ListOptions(
        platform.withArchitecture(architecture),
        foreignArchitectures,
        sourceUse,
        targetRelease,
        fields,
        judged);
  }

  public ListOptions readingOnly(Set<String> neededFields) {
    return new ListOptions(
        platform, foreignArchitectures, sourceUse, targetRelease, neededFields, judged);
  }

  /** Whether the sources in a directory are read. */
  public boolean readsSources() {
    return sourceUse == SourceUse.POSSIBLE || sourceUse == SourceUse.JUDGED;
  }

  /** The options under which all packages of a lock are read too. */
  public ListOptions covering(Lock lock) {
    Set<String> architectures = new HashSet<>(foreignArchitectures);
    lock.packages().forEach(pkg -> architectures.add(pkg.key().architecture()));
    boolean needsSources = sourceUse == SourceUse.UNNEEDED && !lock.sources().isEmpty();
    return new ListOptions(
        platform.orElse(lock.platform()),
        architectures,
        needsSources ? SourceUse.POSSIBLE : sourceUse,
        targetRelease,
        fields,
        judged);
  }

  /** The options under which a lock can be judged. */
  public ListOptions judging(Lock lock) {
    return new ListOptions(
            platform,
            foreignArchitectures,
            sourceUse,
            targetRelease,
            fields,
            Joined.lists(judged, List.of(lock)))
        .covering(lock);
  }
}
