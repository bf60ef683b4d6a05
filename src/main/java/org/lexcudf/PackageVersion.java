package org.lexcudf;

import java.util.List;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;

/** A package's CUDF name and version. Ordered by name, then by version. */
public record PackageVersion(String name, long version) implements Comparable<PackageVersion> {
  static PackageVersion of(Universe universe, int pkg) {
    return of(CudfSpelling.of(universe, pkg));
  }

  private static PackageVersion of(CudfSpelling.Spelled spelled) {
    return new PackageVersion(spelled.name(), spelled.version());
  }

  static List<PackageVersion> sorted(Universe universe, Installation installation) {
    return CudfSpelling.sorted(universe, installation).stream().map(PackageVersion::of).toList();
  }

  private CudfSpelling.Spelled spelled() {
    return new CudfSpelling.Spelled(name, version);
  }

  @Override
  public int compareTo(PackageVersion other) {
    return spelled().compareTo(other.spelled());
  }

  @Override
  public String toString() {
    return spelled().toString();
  }
}
