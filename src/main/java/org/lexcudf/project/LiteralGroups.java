package org.lexcudf.project;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.lexcudf.base.IntList;

/**
 * Literals grouped under ordered keys. A plain solve uses it, and so cannot use a Guava multimap.
 */
final class LiteralGroups<K extends Comparable<K>> {
  private final NavigableMap<K, IntList> groups = new TreeMap<>();

  void add(K key, int literal) {
    IntList group = groups.get(key);
    if (group == null) {
      group = new IntList(1);
      groups.put(key, group);
    }
    group.add(literal);
  }

  NavigableMap<K, IntList> byKey() {
    return groups;
  }
}
