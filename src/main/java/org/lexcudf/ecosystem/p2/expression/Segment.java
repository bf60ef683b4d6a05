package org.lexcudf.ecosystem.p2.expression;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a version, or a whole one as a vector.
 *
 * @param number an integer, or the place of an enumeration's value
 * @param text a string, or an enumeration's values
 * @param padding what a vector goes on with
 */
record Segment(Kind kind, long number, String text, List<Segment> parts, @Nullable Segment padding)
    implements Comparable<Segment> {
  /** In ascending order. */
  enum Kind {
    MIN,
    STRING,
    MAX_STRING,
    ENUMERATION,
    VECTOR,
    INTEGER,
    MAX
  }

  static final Segment MIN = of(Kind.MIN, 0, "");

  static Segment of(Kind kind, long number, String text) {
    return new Segment(kind, number, text, List.of(), null);
  }

  static Segment integer(long number) {
    return of(Kind.INTEGER, number, "");
  }

  static Segment string(String text) {
    return of(Kind.STRING, 0, text);
  }

  static Segment vector(List<Segment> parts, Segment padding) {
    int size = parts.size();
    while (size > 0 && parts.get(size - 1).compareTo(padding) == 0) {
      size--;
    }
    return new Segment(Kind.VECTOR, 0, "", List.copyOf(parts.subList(0, size)), padding);
  }

  private Segment part(int index) {
    return index < parts.size() ? parts.get(index) : requireNonNull(padding);
  }

  @Override
  public int compareTo(Segment other) {
    if (kind != other.kind) {
      return kind.compareTo(other.kind);
    } else if (kind != Kind.VECTOR) {
      int order = text.compareTo(other.text);
      return order != 0 ? order : Long.compare(number, other.number);
    }
    int order = 0;
    for (int i = 0; order == 0 && i <= Math.max(parts.size(), other.parts.size()); i++) {
      order = part(i).compareTo(other.part(i));
    }
    return order;
  }
}
