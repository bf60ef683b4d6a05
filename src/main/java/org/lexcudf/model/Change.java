package org.lexcudf.model;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a solution does to one name. The lists hold packages, lowest version first. */
public record Change(int name, List<Integer> before, List<Integer> after, Kind kind) {
  /** Where several versions are installed together, the highest decides. */
  public enum Kind {
    INSTALL,
    UPGRADE,
    DOWNGRADE,
    /** The highest version stays, and lower ones come or go. */
    ADJUST,
    REMOVE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The changes from the initial installation, sorted by name. */
  public static List<Change> between(Universe universe, Installation solution) {
    return between(universe, universe.installed(), solution);
  }

  public static List<Change> between(
      Universe universe, Installation initial, Installation solution) {
    BitSet names = new BitSet();
    for (Installation side : List.of(initial, solution)) {
      for (int pkg : side.packages()) {
        if (initial.contains(pkg) != solution.contains(pkg)) {
          names.set(universe.nameOf(pkg));
        }
      }
    }
    Map<Identity, Change> changes = new TreeMap<>(Identity::compareNames);
    for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
      List<Integer> before = initial.versionsOf(universe, name);
      List<Integer> after = solution.versionsOf(universe, name);
      changes.put(
          universe.identity(universe.versionAt(name, 0)), of(universe, name, before, after));
    }
    return List.copyOf(changes.values());
  }

  /** The change between two different sets of a name's versions. */
  public static Change of(Universe universe, int name, List<Integer> before, List<Integer> after) {
    return new Change(name, before, after, kind(universe, before, after));
  }

  private static Kind kind(Universe universe, List<Integer> before, List<Integer> after) {
    if (before.isEmpty() || after.isEmpty()) {
      return before.isEmpty() ? Kind.INSTALL : Kind.REMOVE;
    }
    int order = universe.compare(after.get(after.size() - 1), before.get(before.size() - 1));
    if (order == 0) {
      return Kind.ADJUST;
    }
    return order > 0 ? Kind.UPGRADE : Kind.DOWNGRADE;
  }
}
