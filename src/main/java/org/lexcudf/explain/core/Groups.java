package org.lexcudf.explain.core;

import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.function.Function;

/** Sorts items into groups, as is done wherever several things are said in one statement. */
public final class Groups {
  private Groups() {}

  /** The items with equal keys, group by group, all in the order in which they first appear. */
  public static <T> List<List<T>> of(Iterable<T> items, Function<T, Object> key) {
    return List.copyOf(Multimaps.asMap(Multimaps.index(items, key::apply)).values());
  }
}
