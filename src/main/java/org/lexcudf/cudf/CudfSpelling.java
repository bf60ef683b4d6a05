package org.lexcudf.cudf;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/**
 * How CUDF names the packages of any universe. What was read from CUDF is named as it was read. Any
 * other package gets its name with {@link Escapes}, and as its version its rank, which is its place
 * among the versions of its name. {@link CudfLookup} goes the other way.
 */
public final class CudfSpelling {

  private CudfSpelling() {}

  /** Such as "a 2". */
  public static String of(Universe universe, int pkg) {
    return name(universe, pkg) + " " + universe.version(pkg);
  }

  public static String name(Universe universe, int pkg) {
    return universe.packages() instanceof CudfPackages packages
        ? packages.name(pkg)
        : Escapes.encode(universe.identity(pkg).qualifiedName());
  }

  /** The members of an installation under their names, with both in order. */
  public static SortedMap<String, List<Integer>> sorted(
      Universe universe, Installation installation) {
    SortedMap<String, List<Integer>> byName = new TreeMap<>();
    for (int pkg : installation.packages()) {
      byName.computeIfAbsent(name(universe, pkg), name -> new ArrayList<>(1)).add(pkg);
    }
    byName.values().forEach(versions -> versions.sort(universe::compare));
    return byName;
  }
}
