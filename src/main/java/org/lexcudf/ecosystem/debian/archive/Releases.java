package org.lexcudf.ecosystem.debian.archive;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.ListOptions;
import org.lexcudf.ecosystem.debian.control.Key;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.lock.Download;

/** The releases that a version is in, as a scenario or the Release files say. */
public final class Releases {
  /** A suite, a codename or both, in one line of APT-Release. */
  private static final Pattern NAMES =
      Pattern.compile("(?:^|[, ])(?:a=([^, ]+)(?:,n=([^, ]+))?|n=([^, ]+))");

  /** Debian's suites of these names move on to other releases, so people use the codename. */
  private static final Pattern MOVING_SUITE = Pattern.compile("((old)*stable|testing)(-.*)?");

  private Releases() {}

  /** What people call each of the version's releases. */
  public static List<String> usualNames(Listing listing) {
    return lines(listing).map(Releases::usualName).toList();
  }

  /** Whether the version is in the release of this suite or codename. */
  public static boolean isIn(Listing listing, String release) {
    return lines(listing)
        .anyMatch(
            names ->
                release.equals(names.group(1))
                    || release.equals(names.group(2))
                    || release.equals(names.group(3)));
  }

  private static Stream<MatchResult> lines(Listing listing) {
    return NAMES.matcher(text(listing)).results();
  }

  /** All of the version's releases, as a scenario's APT-Release has them. */
  public static String text(Listing listing) {
    return listing.copies().stream()
        .map(Releases::ownText)
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static String ownText(Listing copy) {
    return copy.release() == null ? copy.stanza().text(Key.RELEASE) : copy.release().description();
  }

  /** Whether a Release file covers some list that has the version. */
  public static boolean hasReleaseFile(Listing listing) {
    return listing.copies().stream()
        .anyMatch(copy -> copy.release() != null && copy.release().hasFile());
  }

  /**
   * Where to get the version. Of several suites that have the same file, it takes the first in the
   * alphabet, so that the order of the lists does not show in a lock.
   */
  public static Download download(Listing listing) {
    List<Download> downloads = listing.copies().stream().map(Releases::ownDownload).toList();
    Download counted =
        downloads.stream()
            .filter(each -> !each.filename().isEmpty())
            .findFirst()
            .orElse(downloads.get(0));
    return downloads.stream()
        .filter(
            each ->
                each.filename().isEmpty() == counted.filename().isEmpty()
                    && !each.isOtherFileThan(counted))
        .min(
            Comparator.comparing((Download each) -> each.suite().isEmpty())
                .thenComparing(Download::suite))
        .orElse(counted);
  }

  private static Download ownDownload(Listing copy) {
    Stanza stanza = copy.stanza();
    return new Download(
        NAMES
            .matcher(ownText(copy))
            .results()
            .map(Releases::usualName)
            .sorted()
            .findFirst()
            .orElse(""),
        stanza.field(ListOptions.FILE_FIELD).orElse(""),
        stanza.text(Key.SIZE).matches("[0-9]+")
            ? OptionalLong.of(stanza.number(Key.SIZE))
            : OptionalLong.empty(),
        stanza.field(ListOptions.HASH_FIELD).orElse(""));
  }

  private static String usualName(MatchResult names) {
    String suite = names.group(1);
    if (suite == null) {
      return names.group(3);
    }
    return names.group(2) != null && MOVING_SUITE.matcher(suite).matches() ? names.group(2) : suite;
  }
}
