package org.lexcudf.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** An immutable set of a universe's packages: the initial installation, or a solution. */
public final class Installation {
  private final BitSet members;

  public Installation(BitSet members) {
    this.members = (BitSet) members.clone();
  }

  public boolean contains(int pkg) {
    return members.get(pkg);
  }

  /** Whether any version of the name is a member. */
  public boolean containsName(Universe universe, int name) {
    for (int i = universe.versionCount(name) - 1; i >= 0; i--) {
      if (members.get(universe.versionAt(name, i))) {
        return true;
      }
    }
    return false;
  }

  /** The members of a name, lowest version first. */
  public List<Integer> versionsOf(Universe universe, int name) {
    List<Integer> versions = universe.versionsOf(name);
    versions.removeIf(pkg -> !members.get(pkg));
    return versions;
  }

  /** The members in ascending order of id. */
  public int[] packages() {
    int[] packages = new int[members.cardinality()];
    int count = 0;
    for (int pkg = members.nextSetBit(0); pkg >= 0; pkg = members.nextSetBit(pkg + 1)) {
      packages[count++] = pkg;
    }
    return packages;
  }

  /** The members by name, then by version. */
  public List<Integer> sorted(Universe universe) {
    return Arrays.stream(packages()).boxed().sorted(universe::compare).toList();
  }

  public BitSet toBitSet() {
    return (BitSet) members.clone();
  }
}
