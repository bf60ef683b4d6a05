package org.lexcudf.ecosystem.debian.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what is {@link Offered} under a name. A hash map would take twice the memory. */
final class OfferedTable {
  private final List<Offered> all = new ArrayList<>();

  /** Open addressing, at most half full. */
  private @Nullable Offered[] slots;

  OfferedTable(int expectedSize) {
    slots = new Offered[4 * Integer.highestOneBit(expectedSize + 1)];
  }

  /** In the order that they were entered. */
  List<Offered> all() {
    return all;
  }

  Offered get(String name) {
    Offered found = slots[slotOf(name)];
    return found == null ? Offered.NOWHERE : found;
  }

  Offered enter(String name) {
    int slot = slotOf(name);
    Offered found = slots[slot];
    if (found != null) {
      return found;
    }
    Offered added = new Offered(name, all.size());
    all.add(added);
    slots[slot] = added;
    if (2 * all.size() > slots.length) {
      slots = new Offered[2 * slots.length];
      all.forEach(each -> slots[slotOf(each.name)] = each);
    }
    return added;
  }

  private int slotOf(String name) {
    int slot = (name.hashCode() * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    for (Offered there = slots[slot];
        there != null && !there.name.equals(name);
        there = slots[slot]) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
