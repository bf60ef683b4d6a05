package org.lexcudf.base;

import java.util.List;
import java.util.stream.Stream;

/** One list after another, as the parts of a request are extended. */
public final class Joined {
  private Joined() {}

  /** An immutable list of the first's elements, and then the second's. */
  public static <T> List<T> lists(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
