package org.lexcudf.apt;

/** The order of Debian's versions, as Debian Policy section 5.6.12 defines it. */
final class DebianVersion {
  private DebianVersion() {}

  static int compare(String a, String b) {
    int epochA = a.indexOf(':');
    int epochB = b.indexOf(':');
    int order =
        compareParts(a.substring(0, Math.max(epochA, 0)), b.substring(0, Math.max(epochB, 0)));
    int revisionA = revisionStart(a, epochA);
    int revisionB = revisionStart(b, epochB);
    if (order == 0) {
      order = compareParts(a.substring(epochA + 1, revisionA), b.substring(epochB + 1, revisionB));
    }
    return order != 0
        ? order
        : compareParts(
            a.substring(Math.min(revisionA + 1, a.length())),
            b.substring(Math.min(revisionB + 1, b.length())));
  }

  private static int revisionStart(String version, int epochEnd) {
    int hyphen = version.lastIndexOf('-');
    return hyphen > epochEnd ? hyphen : version.length();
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
