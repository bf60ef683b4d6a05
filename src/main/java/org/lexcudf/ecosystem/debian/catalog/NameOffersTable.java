package org.lexcudf.ecosystem.debian.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what is {@link NameOffers} under a name. A hash map would take twice the memory. */
final class NameOffersTable {
  private final List<NameOffers> all = new ArrayList<>();

  /** Open addressing, at most half full. */
  private @Nullable NameOffers[] slots;

  NameOffersTable(int expectedSize) {
    slots = new NameOffers[4 * Integer.highestOneBit(expectedSize + 1)];
  }

  /** In the order that they were entered. */
  List<NameOffers> all() {
    return all;
  }

  NameOffers get(String name) {
    NameOffers found = slots[slotOf(name)];
    return found == null ? NameOffers.NOWHERE : found;
  }

  NameOffers enter(String name) {
    int slot = slotOf(name);
    NameOffers found = slots[slot];
    if (found != null) {
      return found;
    }
    NameOffers added = new NameOffers(name);
    all.add(added);
    slots[slot] = added;
    if (2 * all.size() > slots.length) {
      slots = new NameOffers[2 * slots.length];
      all.forEach(each -> slots[slotOf(each.name)] = each);
    }
    return added;
  }

  private int slotOf(String name) {
    int slot = (name.hashCode() * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    for (NameOffers there = slots[slot];
        there != null && !there.name.equals(name);
        there = slots[slot]) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
