package org.lexcudf.cudf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/**
 * How CUDF names the packages of any universe. What was read from CUDF is named as it was read. Any
 * other package gets its name with {@link Escapes}, and as its version its rank, which is its place
 * among the versions of its name. {@link CudfLookup} goes the other way.
 */
public final class CudfSpelling {
  /** A package's name and version in CUDF, by which it is ordered. */
  public record Spelled(String name, long version) implements Comparable<Spelled> {
    @Override
    public int compareTo(Spelled other) {
      int byName = name.compareTo(other.name);
      return byName != 0 ? byName : Long.compare(version, other.version);
    }

    @Override
    public String toString() {
      return name + " " + version;
    }
  }

  private CudfSpelling() {}

  public static Spelled of(Universe universe, int pkg) {
    return new Spelled(name(universe, pkg), universe.version(pkg));
  }

  public static String name(Universe universe, int pkg) {
    return universe.packages() instanceof CudfPackages packages
        ? packages.name(pkg)
        : Escapes.encode(universe.identity(pkg).qualifiedName());
  }

  /** The members of an installation, in order. */
  public static List<Spelled> sorted(Universe universe, Installation installation) {
    List<Spelled> sorted = new ArrayList<>();
    for (int pkg : installation.packages()) {
      sorted.add(of(universe, pkg));
    }
    Collections.sort(sorted);
    return sorted;
  }
}
