package org.lexcudf.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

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
    List<Change> changes = new ArrayList<>();
    for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
      List<Integer> before = initial.versionsOf(universe, name);
      List<Integer> after = solution.versionsOf(universe, name);
      changes.add(new Change(name, before, after, kind(universe, before, after)));
    }
    changes.sort((a, b) -> universe.compareNames(a.name, b.name));
    return changes;
  }

  private static Kind kind(Universe universe, List<Integer> before, List<Integer> after) {
    if (before.isEmpty() || after.isEmpty()) {
      return before.isEmpty() ? Kind.INSTALL : Kind.REMOVE;
    }
    int order = universe.compare(after.get(after.size() - 1), before.get(before.size() - 1));
    return order > 0 ? Kind.UPGRADE : order < 0 ? Kind.DOWNGRADE : Kind.ADJUST;
  }
}
