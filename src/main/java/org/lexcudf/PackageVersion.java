package org.lexcudf;

import java.util.List;
import org.lexcudf.model.Universe;

/** A package's CUDF name and version. Ordered by name, then by version. */
public record PackageVersion(String name, long version) implements Comparable<PackageVersion> {
  static List<PackageVersion> of(Universe universe, List<Integer> packages) {
    return packages.stream()
        .map(pkg -> new PackageVersion(universe.nameText(pkg), universe.version(pkg)))
        .toList();
  }

  @Override
  public int compareTo(PackageVersion other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : Long.compare(version, other.version);
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
