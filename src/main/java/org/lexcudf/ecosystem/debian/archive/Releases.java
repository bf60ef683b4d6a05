package org.lexcudf.ecosystem.debian.archive;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.debian.control.Key;

/** The releases that a scenario says a version is in. */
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
    return NAMES.matcher(listing.stanza().text(Key.RELEASE)).results();
  }

  private static String usualName(MatchResult names) {
    String suite = names.group(1);
    if (suite == null) {
      return names.group(3);
    }
    return names.group(2) != null && MOVING_SUITE.matcher(suite).matches() ? names.group(2) : suite;
  }
}
