package org.lexcudf.ecosystem.registry.version;

import java.util.Comparator;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Versions in the order of a program's own comparator. */
record ComparatorScheme(Comparator<String> order) implements VersionScheme {
  private record Text(ComparatorScheme scheme, String text) implements Version {
    @Override
    public int compareTo(Version other) {
      return scheme.compare(text, other.toString());
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** A comparator that reads its arguments fails here, where the place is still known. */
  @Override
  public Version parse(String text) {
    compare(text, text);
    return new Text(this, text);
  }

  private int compare(String first, String second) {
    try {
      return order.compare(first, second);
    } catch (RuntimeException e) {
      throw new InputException(
          "the comparator fails on the version "
              + Printable.quoted(first)
              + (first.equals(second) ? "" : " or " + Printable.quoted(second))
              + ": "
              + Printable.of(e.toString()));
    }
  }
}
