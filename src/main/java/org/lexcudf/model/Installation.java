package org.lexcudf.model;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** An immutable set of a universe's packages: the initial installation, or a solution. */
public final class Installation {
  private final BitSet members;

  /** The members in order, in place of the bits, if they are few. */
  private final int @Nullable [] few;

  public Installation(BitSet members) {
    this.members = (BitSet) members.clone();
    this.few = null;
  }

  /** An installation whose cost does not grow with the universe. */
  public Installation(SortedSet<Integer> few) {
    this.members = new BitSet();
    this.few = Ints.toArray(few);
  }

  public boolean contains(int pkg) {
    return few == null ? members.get(pkg) : Arrays.binarySearch(few, pkg) >= 0;
  }

  /** Whether any version of the name is a member. */
  public boolean containsName(Universe universe, int name) {
    for (int i = universe.versionCount(name) - 1; i >= 0; i--) {
      if (contains(universe.versionAt(name, i))) {
        return true;
      }
    }
    return false;
  }

  /** The members of a name, lowest version first. */
  public List<Integer> versionsOf(Universe universe, int name) {
    List<Integer> versions = universe.versionsOf(name);
    versions.removeIf(pkg -> !contains(pkg));
    return versions;
  }

  /** The members in ascending order of id. */
  public int[] packages() {
    if (few != null) {
      return few.clone();
    }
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
    BitSet bits = (BitSet) members.clone();
    if (few != null) {
      Arrays.stream(few).forEach(bits::set);
    }
    return bits;
  }
}
