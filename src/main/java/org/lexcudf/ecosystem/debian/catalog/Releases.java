package org.lexcudf.ecosystem.debian.catalog;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.debian.control.Key;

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

  /** What people call the releases of several versions, in the order of the alphabet. */
  public static List<String> usualNames(Stream<Listing> listings) {
    return listings.flatMap(Releases::lines).map(Releases::usualName).distinct().sorted().toList();
  }

  /** Whether the version is in the release of this suite or codename. */
  public static boolean isIn(Listing listing, String release) {
    return lines(listing).anyMatch(names -> isOf(names, release));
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

  /** What people call the release of this copy of a version alone, or empty. */
  public static String suiteOf(Listing copy) {
    return NAMES
        .matcher(ownText(copy))
        .results()
        .map(Releases::usualName)
        .sorted()
        .findFirst()
        .orElse("");
  }

  /** Whether this copy of a version is in the release of a suite or codename. */
  public static boolean isCopyIn(Listing copy, String release) {
    return NAMES.matcher(ownText(copy)).results().anyMatch(names -> isOf(names, release));
  }

  private static boolean isOf(MatchResult names, String release) {
    return release.equals(names.group(1))
        || release.equals(names.group(2))
        || release.equals(names.group(3));
  }

  private static String usualName(MatchResult names) {
    String suite = names.group(1);
    if (suite == null) {
      return names.group(3);
    }
    return names.group(2) != null && MOVING_SUITE.matcher(suite).matches() ? names.group(2) : suite;
  }
}
