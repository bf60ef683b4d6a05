package org.lexcudf.ecosystem.naming;

/**
 * dpkg's order of versions (Debian Policy, section 5.6.12), which opam borrows. It works on ranges
 * of the two strings, since every versioned relation is compared and copies would cost more than
 * that.
 */
public final class DpkgOrder {
  private DpkgOrder() {}

  public static int compare(String a, String b) {
    if (a.equals(b)) {
      return 0;
    }
    int colonA = a.indexOf(':');
    int colonB = b.indexOf(':');
    int byEpoch = compareParts(a, 0, Math.max(colonA, 0), b, 0, Math.max(colonB, 0));
    return byEpoch != 0 ? byEpoch : compareFrom(a, colonA + 1, b, colonB + 1);
  }

  public static int compareWithoutEpochs(String a, String b) {
    return compareFrom(a, 0, b, 0);
  }

  /** Compares the upstream versions, and then the revisions. */
  private static int compareFrom(String a, int fromA, String b, int fromB) {
    int hyphenA = upstreamEnd(a, fromA);
    int hyphenB = upstreamEnd(b, fromB);
    int byUpstream = compareParts(a, fromA, hyphenA, b, fromB, hyphenB);
    return byUpstream != 0
        ? byUpstream
        : compareParts(a, hyphenA + 1, a.length(), b, hyphenB + 1, b.length());
  }

  private static int upstreamEnd(String version, int from) {
    int hyphen = version.lastIndexOf('-');
    return hyphen >= from ? hyphen : version.length();
  }

  /** Runs of other characters and runs of digits take turns. Numbers may have any length. */
  private static int compareParts(String a, int i, int endA, String b, int j, int endB) {
    while (i < endA || j < endB) {
      while (weight(a, i, endA) != 0 || weight(b, j, endB) != 0) {
        int order = Integer.compare(weight(a, i++, endA), weight(b, j++, endB));
        if (order != 0) {
          return order;
        }
      }
      i = skipDigits(a, i, endA, '0');
      j = skipDigits(b, j, endB, '0');
      int numberEnd = skipDigits(a, i, endA, '9');
      int byLength = Integer.compare(numberEnd - i, skipDigits(b, j, endB, '9') - j);
      if (byLength != 0) {
        return byLength;
      }
      while (i < numberEnd) {
        int order = a.charAt(i++) - b.charAt(j++);
        if (order != 0) {
          return Integer.signum(order);
        }
      }
    }
    return 0;
  }

  private static int skipDigits(String text, int at, int end, char highest) {
    while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= highest) {
      at++;
    }
    return at;
  }

  /** A tilde comes first, then the end of the run, then letters, then all else. */
  private static int weight(String text, int at, int end) {
    char c = at < end ? text.charAt(at) : '0';
    if (c == '~') {
      return -1;
    } else if (c >= '0' && c <= '9') {
      return 0;
    }
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ? c : c + 256;
  }
}
