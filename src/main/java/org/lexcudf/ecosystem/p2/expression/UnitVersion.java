package org.lexcudf.ecosystem.p2.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;

/** An OSGi or raw version. Versions that are ordered alike are equal. */
public final class UnitVersion implements Comparable<UnitVersion> {
  public static final UnitVersion LEAST =
      new UnitVersion(Segment.vector(List.of(), Segment.MIN), "0.0.0");

  private final Segment vector;
  private final String text;

  private UnitVersion(Segment vector, String text) {
    this.vector = vector;
    this.text = text;
  }

  /**
   * Reads "1.2.3.qualifier" or "raw:...".
   *
   * @throws IllegalArgumentException with the cause
   */
  public static UnitVersion parse(String written) {
    String text = written.strip();
    if (text.startsWith("raw:")) {
      return new UnitVersion(RawVersions.parse(text), text);
    } else if (text.startsWith("format(")) {
      throw malformed(text, "a version with a format needs its raw form first, as p2 writes it");
    }
    return text.isEmpty() ? LEAST : osgi(text);
  }

  private static UnitVersion osgi(String text) {
    List<Segment> segments = new ArrayList<>(4);
    StringBuilder normal = new StringBuilder();
    int at = 0;
    for (int i = 0; i < 3; i++) {
      int dot = text.indexOf('.', at);
      int end = dot < 0 ? text.length() : dot;
      int number = at > text.length() ? 0 : number(text, at, end);
      segments.add(Segment.integer(number));
      normal.append(i == 0 ? "" : ".").append(number);
      at = end + 1;
    }
    String qualifier = at > text.length() ? "" : text.substring(at);
    if (at == text.length() || !isQualifier(qualifier)) {
      throw malformed(text, "a qualifier is made of letters, digits, '_' and '-'");
    }
    segments.add(Segment.string(qualifier));
    String shown = qualifier.isEmpty() ? normal.toString() : normal + "." + qualifier;
    return shown.equals(LEAST.text)
        ? LEAST
        : new UnitVersion(Segment.vector(segments, Segment.MIN), shown);
  }

  private static int number(String text, int from, int to) {
    try {
      return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(text, from, to, 10)));
    } catch (NumberFormatException | ArithmeticException e) {
      throw malformed(text, "it starts with up to three numbers, as in 1.2.3.qualifier");
    }
  }

  private static boolean isQualifier(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
        return false;
      }
    }
    return true;
  }

  private static IllegalArgumentException malformed(String text, String cause) {
    return new IllegalArgumentException(Printable.quoted(text) + " is no version: " + cause);
  }

  /** For an OSGi version without a qualifier, the least version above all its qualified ones. */
  public Optional<UnitVersion> afterAllQualifiers() {
    if (!text.matches("\\d+\\.\\d+\\.\\d+")) {
      return Optional.empty();
    }
    int micro = text.lastIndexOf('.') + 1;
    int number = Integer.parseInt(text.substring(micro));
    return number == Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(osgi(text.substring(0, micro) + (number + 1)));
  }

  @Override
  public int compareTo(UnitVersion other) {
    return this == other ? 0 : vector.compareTo(other.vector);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitVersion version && compareTo(version) == 0;
  }

  @Override
  public int hashCode() {
    return vector.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
