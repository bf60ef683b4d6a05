package org.lexcudf.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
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
    return universe.versionsOf(name).stream().filter(members::get).toList();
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

  /** The members but the helpers, by name, then by version. */
  public List<Integer> sorted(Universe universe) {
    List<Integer> sorted = new ArrayList<>();
    for (int pkg : packages()) {
      if (!universe.isHelper(pkg)) {
        sorted.add(pkg);
      }
    }
    sorted.sort(new PackageOrder(universe));
    return sorted;
  }

  private record PackageOrder(Universe universe) implements Comparator<Integer> {
    @Override
    public int compare(Integer a, Integer b) {
      return universe.compare(a, b);
    }
  }

  public BitSet toBitSet() {
    return (BitSet) members.clone();
  }
}
