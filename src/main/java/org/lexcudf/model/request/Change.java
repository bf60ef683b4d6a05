package org.lexcudf.model.request;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;

/**
 * What a solution does to one name. The lists hold packages, lowest version first.
 *
 * @param successors the packages of other names that replace it
 */
public record Change(
    int name, List<Integer> before, List<Integer> after, Kind kind, List<Integer> successors) {
  public Change(int name, List<Integer> before, List<Integer> after, Kind kind) {
    this(name, before, after, kind, List.of());
  }

  /** Where several versions are installed together, the highest decides. */
  public enum Kind {
    INSTALL,
    UPGRADE,
    DOWNGRADE,
    /** The highest version stays, and lower ones come or go. */
    ADJUST,
    /** The name goes, and another takes its place. */
    REPLACE,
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
    ListMultimap<Integer, Integer> successors = successors(universe, initial, solution);
    Map<Identity, Change> changes = new TreeMap<>(Identity::compareNames);
    for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
      List<Integer> before = initial.versionsOf(universe, name);
      List<Integer> after = solution.versionsOf(universe, name);
      changes.put(
          universe.identity(universe.versionAt(name, 0)),
          after.isEmpty() && successors.containsKey(name)
              ? new Change(name, before, after, Kind.REPLACE, List.copyOf(successors.get(name)))
              : of(universe, name, before, after));
    }
    return List.copyOf(changes.values());
  }

  /** By name, the packages that come and say that they replace one that was installed. */
  private static ListMultimap<Integer, Integer> successors(
      Universe universe, Installation initial, Installation solution) {
    ListMultimap<Integer, Integer> successors = ArrayListMultimap.create();
    for (Property relation : universe.schema().relations(DeclaredRelation.Effect.REPLACES)) {
      Arrays.stream(solution.packages())
          .filter(pkg -> !initial.contains(pkg))
          .forEach(
              pkg ->
                  universe.matches(pkg, relation).allPackages().stream()
                      .filter(initial::contains)
                      .map(universe::nameOf)
                      .distinct()
                      .forEach(name -> successors.put(name, pkg)));
    }
    return successors;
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
