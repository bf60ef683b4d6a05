package org.lexcudf.ecosystem.p2.expression;

import java.util.Collections;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;

/** An interval of versions, with no upper end if that is null. */
public record VersionRange(
    UnitVersion low, boolean withLow, @Nullable UnitVersion high, boolean withHigh) {
  public static final VersionRange ALL = new VersionRange(UnitVersion.LEAST, true, null, false);

  public static VersionRange exactly(UnitVersion version) {
    return new VersionRange(version, true, version, true);
  }

  /**
   * Reads "[a,b)" and the like, or a bare version, which is the lower end.
   *
   * @throws IllegalArgumentException with the cause
   */
  public static VersionRange parse(String written) {
    String text = written.strip();
    String prefix = text.startsWith("raw:") ? "raw:" : "";
    int open = prefix.length();
    if (!text.startsWith("[", open) && !text.startsWith("(", open)) {
      return new VersionRange(UnitVersion.parse(text), true, null, false);
    }
    int comma = outsideSegments(text, open + 1, ",");
    int close = outsideSegments(text, comma + 1, "])");
    if (close + 1 < text.length() && (open == 0 || text.charAt(close + 1) != '/')) {
      throw malformed(text, "it goes on after its closing bracket");
    }
    UnitVersion low = UnitVersion.parse(prefix + text.substring(open + 1, comma));
    UnitVersion high = UnitVersion.parse(prefix + text.substring(comma + 1, close));
    boolean withLow = text.charAt(open) == '[';
    boolean withHigh = text.charAt(close) == ']';
    if (!ascends(low, high, withLow && withHigh)) {
      throw malformed(text, low.equals(high) ? "it is empty" : "its ends are the wrong way round");
    }
    return new VersionRange(low, withLow, high, withHigh);
  }

  /** Where one of the marks is, other than in a string or an enumeration. */
  private static int outsideSegments(String text, int from, String marks) {
    char closer = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (closer != 0) {
        closer = c == closer ? 0 : closer;
      } else if (marks.indexOf(c) >= 0) {
        return at;
      } else if (c == '\'' || c == '"' || c == '{') {
        closer = c == '{' ? '}' : c;
      }
    }
    throw malformed(text, "it should look like [1.0,2.0)");
  }

  private static IllegalArgumentException malformed(String text, String cause) {
    return new IllegalArgumentException(
        Printable.quoted(text) + " is no range of versions: " + cause);
  }

  public boolean contains(UnitVersion version) {
    return ascends(low, version, withLow) && ascends(version, high, withHigh);
  }

  /** The part of a map whose keys are in the range. */
  public <V> NavigableMap<UnitVersion, V> within(NavigableMap<UnitVersion, V> map) {
    if (high == null) {
      return map.tailMap(low, withLow);
    }
    return low.compareTo(high) > 0
        ? Collections.emptyNavigableMap()
        : map.subMap(low, withLow, high, withHigh);
  }

  public boolean intersects(VersionRange other) {
    return ascends(low, other.high, withLow && other.withHigh)
        && ascends(other.low, high, other.withLow && withHigh);
  }

  private static boolean ascends(UnitVersion from, @Nullable UnitVersion to, boolean orStays) {
    if (to == null) {
      return true;
    }
    int order = from.compareTo(to);
    return order < 0 || (orStays && order == 0);
  }

  /** It is empty for the range of all versions. */
  @Override
  public String toString() {
    if (high == null && withLow) {
      return low.equals(UnitVersion.LEAST) ? "" : ">= " + low;
    } else if (high == null) {
      return "> " + low;
    } else if (withLow && withHigh && low.equals(high)) {
      return low.toString();
    }
    return (withLow ? "[" : "(") + low + "," + high + (withHigh ? "]" : ")");
  }
}
