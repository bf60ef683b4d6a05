package org.lexcudf.cudf;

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
}
