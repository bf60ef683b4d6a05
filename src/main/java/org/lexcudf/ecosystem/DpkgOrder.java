package org.lexcudf.ecosystem;

/** dpkg's order of versions (Debian Policy, section 5.6.12), which opam borrows. */
public final class DpkgOrder {
  private DpkgOrder() {}

  public static int compare(String a, String b) {
    if (a.equals(b)) {
      return 0;
    }
    int epochA = a.indexOf(':');
    int epochB = b.indexOf(':');
    int order =
        compareParts(a.substring(0, Math.max(epochA, 0)), b.substring(0, Math.max(epochB, 0)));
    return order != 0
        ? order
        : compareWithoutEpochs(a.substring(epochA + 1), b.substring(epochB + 1));
  }

  public static int compareWithoutEpochs(String a, String b) {
    int revisionA = revisionStart(a);
    int revisionB = revisionStart(b);
    int order = compareParts(a.substring(0, revisionA), b.substring(0, revisionB));
    return order != 0
        ? order
        : compareParts(
            a.substring(Math.min(revisionA + 1, a.length())),
            b.substring(Math.min(revisionB + 1, b.length())));
  }

  private static int revisionStart(String version) {
    int hyphen = version.lastIndexOf('-');
    return hyphen >= 0 ? hyphen : version.length();
  }

  /** Runs of other characters and runs of digits take turns. Numbers may have any length. */
  private static int compareParts(String a, String b) {
    for (int i = 0, j = 0; i < a.length() || j < b.length(); ) {
      for (; rank(a, i) != 0 || rank(b, j) != 0; i++, j++) {
        if (rank(a, i) != rank(b, j)) {
          return Integer.compare(rank(a, i), rank(b, j));
        }
      }
      i = skip(a, i, '0');
      j = skip(b, j, '0');
      int endA = skip(a, i, '9');
      int endB = skip(b, j, '9');
      int order =
          endA - i != endB - j
              ? Integer.compare(endA - i, endB - j)
              : a.substring(i, endA).compareTo(b.substring(j, endB));
      if (order != 0) {
        return Integer.signum(order);
      }
      i = endA;
      j = endB;
    }
    return 0;
  }

  private static int skip(String text, int at, char highestDigit) {
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= highestDigit) {
      at++;
    }
    return at;
  }

  /** A tilde comes first, then the end of the run, then letters, then all else. */
  private static int rank(String text, int at) {
    char c = at < text.length() ? text.charAt(at) : '0';
    if (c == '~') {
      return -1;
    } else if (c >= '0' && c <= '9') {
      return 0;
    }
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ? c : c + 256;
  }
}
