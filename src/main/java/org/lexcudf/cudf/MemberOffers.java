package org.lexcudf.cudf;

import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.LongList;
import org.lexcudf.base.Sorting;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Relation;

/**
 * Some offers of an installation's members, by name. It takes a few arrays and no object for each
 * offer, and its size does not depend on the universe.
 */
final class MemberOffers {
  /** Open addressing over pairs of cells: a name plus one, and where its offers end. */
  private final int[] slots;

  /** The offers of each name lie together, in order of version. */
  private final int[] packages;

  private final long[] versions;

  /** Collects offers in any order. */
  static final class Builder {
    private final IntList names = new IntList();
    private final IntList packages = new IntList();
    private final LongList versions = new LongList();

    void add(int name, int pkg, long version) {
      names.add(name);
      packages.add(pkg);
      versions.add(version);
    }
  }

  MemberOffers(Builder offers) {
    int count = offers.names.size();
    slots = new int[4 * Integer.highestOneBit(2 * count + 1)];
    packages = new int[count];
    versions = new long[count];
    int[] slotOfOffer = new int[count];
    for (int i = 0; i < count; i++) {
      slotOfOffer[i] = slotOf(offers.names.get(i));
      slots[slotOfOffer[i]] = offers.names.get(i) + 1;
      slots[slotOfOffer[i] + 1]++;
    }
    for (int slot = 0, start = 0; slot < slots.length; slot += 2) {
      int size = slots[slot + 1];
      slots[slot + 1] = start;
      start += size;
    }
    for (int i = 0; i < count; i++) {
      int position = slots[slotOfOffer[i] + 1]++;
      packages[position] = offers.packages.get(i);
      versions[position] = offers.versions.get(i);
    }
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (end(slot) - start(slot) > 1) {
        Sorting.sort(versions, packages, start(slot), end(slot));
      }
    }
  }

  private int slotOf(int name) {
    int slot = ((name * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots.length - 1)) & ~1;
    while (slots[slot] != 0 && slots[slot] != name + 1) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return slot;
  }

  private int start(int slot) {
    return slot == 0 ? 0 : slots[slot - 1];
  }

  private int end(int slot) {
    return slots[slot + 1];
  }

  void addOffersOf(int name, boolean versioned, List<Inspection.Offer> offers) {
    int slot = slotOf(name);
    for (int i = start(slot); i < end(slot); i++) {
      offers.add(new Inspection.Offer(packages[i], versioned, versions[i]));
    }
  }

  /** A member other than {@code except} that matches, or {@link Universe#NO_PACKAGE}. */
  int match(int name, Relation relation, long bound, int except) {
    int slot = slotOf(name);
    int start = start(slot);
    int end = end(slot);
    // If any offer matches, then so does the lowest, the first at the bound, or the first above it.
    int match = matchFrom(start, end, relation, bound, except);
    if (match == Universe.NO_PACKAGE && end - start > 1) {
      match = matchFrom(firstFrom(start, end, bound, true), end, relation, bound, except);
    }
    if (match == Universe.NO_PACKAGE && end - start > 1) {
      match = matchFrom(firstFrom(start, end, bound, false), end, relation, bound, except);
    }
    return match;
  }

  /** The first offer of a range that is not the exception's, if that one matches. */
  private int matchFrom(int from, int to, Relation relation, long bound, int except) {
    for (int i = from; i < to; i++) {
      if (packages[i] != except) {
        return relation.holds(versions[i], bound) ? packages[i] : Universe.NO_PACKAGE;
      }
    }
    return Universe.NO_PACKAGE;
  }

  /** The first offer of a range that is above the bound, or at it if that counts. */
  private int firstFrom(int from, int to, long bound, boolean orAt) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (versions[middle] > bound || (orAt && versions[middle] == bound)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
