package org.lexcudf.ecosystem.debian.archive;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.ecosystem.debian.catalog.BuildNeeds;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.model.parts.Setting;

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

  /** The field that says what to download, which a lock records. */
  public static final String FILE_FIELD = "Filename";

  /** The fields with that file's checksums, by what a lock calls them. */
  public static final Map<String, String> CHECKSUM_FIELDS =
      Map.of("sha256", "SHA256", "sha512", "SHA512", "sha1", "SHA1", "md5", "MD5sum");

  private static final Pattern QUALIFIER = Pattern.compile(":([\\w-]+)");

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

  public static ListOptions of(Scope scope) {
    // The names in JSON are CUDF's, and people paste them.
    String mentions = Escapes.decode(String.join(" ", scope.mentions()));
    Set<String> architectures =
        new HashSet<>(scope.settings().words().get(Setting.FOREIGN_ARCHITECTURES));
    // It does no harm to list a word after a colon that is no architecture.
    QUALIFIER.matcher(mentions).results().forEach(match -> architectures.add(match.group(1)));
    SourceUse sourceUse =
        switch (scope.purpose()) {
          case ANY -> SourceUse.POSSIBLE;
          case PLAN, LOCK ->
              mentions.contains(BuildNeeds.PREFIX) ? SourceUse.POSSIBLE : SourceUse.UNNEEDED;
          case INSTALLABLE -> SourceUse.REFUSED;
          case BUILDABLE -> SourceUse.JUDGED;
        };
    Set<String> fields = scope.fields();
    if (fields != null && scope.purpose() == Scope.Purpose.LOCK) {
      fields =
          ImmutableSet.copyOf(
              Iterables.concat(fields, List.of(FILE_FIELD), CHECKSUM_FIELDS.values()));
    }
    ListOptions options =
        new ListOptions(
            Platform.of(scope.settings()),
            architectures,
            sourceUse,
            scope.settings().get(Setting.TARGET_RELEASE).orElse(null),
            fields,
            scope.judged());
    for (Lock lock : scope.judged()) {
      options = options.covering(lock);
    }
    return options;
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
        platform.orElse(Platform.of(lock.settings().given())),
        architectures,
        needsSources ? SourceUse.POSSIBLE : sourceUse,
        targetRelease,
        fields,
        judged);
  }
}
