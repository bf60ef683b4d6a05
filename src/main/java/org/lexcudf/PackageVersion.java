package org.lexcudf;

import java.util.Arrays;
import java.util.List;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/** A package's CUDF name and version. Ordered by name, then by version. */
public record PackageVersion(String name, long version) implements Comparable<PackageVersion> {
  static PackageVersion of(Universe universe, int pkg) {
    return new PackageVersion(CudfSpelling.name(universe, pkg), universe.version(pkg));
  }

  static List<PackageVersion> sorted(Universe universe, Installation installation) {
    return Arrays.stream(installation.packages())
        .mapToObj(pkg -> of(universe, pkg))
        .sorted()
        .toList();
  }

  @Override
  public int compareTo(PackageVersion other) {
    return name.equals(other.name)
        ? Long.compare(version, other.version)
        : name.compareTo(other.name);
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
