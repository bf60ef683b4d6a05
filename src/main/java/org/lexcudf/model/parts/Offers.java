package org.lexcudf.model.parts;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.base.Sorting;

/**
 * Which packages offer each name, and at what version.
 *
 * <p>A name has three <em>lists</em> of offers: its own packages, its versioned providers and its
 * unversioned providers. All lists lie end to end in one array, each sorted by version, so whatever
 * a requirement matches is a few ranges of positions, however many versions there are.
 */
public final class Offers {
  private static final int LISTS_PER_NAME = 3;

  private final int[] listStarts;
  private final int[] packages;
  private final long[] versions;
  private final int[] packageNames;
  private final long[] packageVersions;

  /**
   * Chains each package's offers, and is made on first use. A package's cell holds its first
   * position plus one, and that position's cell, which comes after all packages', holds the next.
   */
  private volatile int @Nullable [] chains;

  Offers(OffersBuilder builder, int nameCount) {
    packageNames = builder.packageNames.toArray();
    packageVersions = builder.packageVersions.toArray();
    IntList offerLists = builder.offerLists;
    IntList offerPackages = builder.offerPackages;
    LongList offerVersions = builder.offerVersions;
    int count = offerLists.size();
    listStarts = new int[LISTS_PER_NAME * nameCount + 2];
    packages = new int[count];
    versions = new long[count];
    int[] lists = offerLists.array();
    for (int i = 0; i < count; i++) {
      listStarts[lists[i] + 2]++;
    }
    IntList longLists = new IntList();
    for (int list = 2; list < listStarts.length; list++) {
      if (listStarts[list] > 1) {
        longLists.add(list - 2);
      }
      listStarts[list] += listStarts[list - 1];
    }
    for (int i = 0; i < count; i++) {
      int position = listStarts[lists[i] + 1]++;
      packages[position] = offerPackages.get(i);
      versions[position] = offerVersions.get(i);
    }
    for (int i = 0; i < longLists.size(); i++) {
      Sorting.sort(versions, packages, start(longLists.get(i)), end(longLists.get(i)));
    }
  }

  public static int ownList(int name) {
    return LISTS_PER_NAME * name;
  }

  public static int versionedList(int name) {
    return LISTS_PER_NAME * name + 1;
  }

  public static int unversionedList(int name) {
    return LISTS_PER_NAME * name + 2;
  }

  public static boolean isOwnList(int list) {
    return list % LISTS_PER_NAME == 0;
  }

  public static int nameOfList(int list) {
    return list / LISTS_PER_NAME;
  }

  public int packageCount() {
    return packageNames.length;
  }

  public int nameCount() {
    return listStarts.length / LISTS_PER_NAME;
  }

  public int nameOf(int pkg) {
    return packageNames[pkg];
  }

  /** A number that orders the package among the versions of its name. */
  public long versionOf(int pkg) {
    return packageVersions[pkg];
  }

  /** Where the package stands in its name's own list. */
  public int positionOf(int pkg) {
    int list = ownList(packageNames[pkg]);
    return end(list) - start(list) == 1 ? start(list) : firstAtLeast(list, packageVersions[pkg]);
  }

  /** The positions of all that some packages offer. Only the first call looks at the others. */
  public BitSet positionsOf(BitSet members) {
    int[] next = chains();
    BitSet positions = new BitSet(size());
    for (int pkg = members.nextSetBit(0); pkg >= 0; pkg = members.nextSetBit(pkg + 1)) {
      for (int link = next[pkg]; link != 0; link = next[packageCount() + link - 1]) {
        positions.set(link - 1);
      }
    }
    return positions;
  }

  private int[] chains() {
    int[] next = chains;
    if (next == null) {
      next = new int[packageCount() + size()];
      for (int position = 0; position < size(); position++) {
        next[packageCount() + position] = next[packages[position]];
        next[packages[position]] = position + 1;
      }
      chains = next;
    }
    return next;
  }

  /** The number of offers in all lists. */
  public int size() {
    return packages.length;
  }

  public int start(int list) {
    return listStarts[list];
  }

  public int end(int list) {
    return listStarts[list + 1];
  }

  public int packageAt(int position) {
    return packages[position];
  }

  public long versionAt(int position) {
    return versions[position];
  }

  /** The first position of a list whose version is at least the given one. */
  public int firstAtLeast(int list, long version) {
    int low = start(list);
    int high = end(list);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (versions[middle] < version) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first position of a list whose version is above the given one. */
  public int firstAbove(int list, long version) {
    return version == Long.MAX_VALUE ? end(list) : firstAtLeast(list, version + 1);
  }
}
