package org.lexcudf.ecosystem.debian.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.Universe;

/** The packages that have a name, and those that provide it. A catalog fills it as it is made. */
public final class NameOffers {
  /**
   * A package with one entry of its Provides.
   *
   * @param architecture that of the entry, or else the package's
   * @param version null if the entry has none
   */
  record Provider(Deb deb, String architecture, @Nullable String version) {}

  private static final NameOffers NOWHERE = new NameOffers("");

  final String name;
  private List<Deb> own = List.of();
  private List<Provider> providers = List.of();

  /** The name of the providers as a group of offers, if there are enough for one. */
  int group = Universe.NO_NAME;

  NameOffers(String name) {
    this.name = name;
  }

  public List<Deb> own() {
    return own;
  }

  void setOwn(List<Deb> packages) {
    own = packages;
  }

  public List<Provider> providers() {
    return providers;
  }

  /** Most names have one provider, for which the smallest list will do. */
  void add(Provider provider) {
    if (providers.isEmpty()) {
      providers = List.of(provider);
      return;
    } else if (providers.size() == 1) {
      providers = new ArrayList<>(providers);
    }
    providers.add(provider);
  }

  /** Finds the offers of a name. A hash map would take twice the memory. */
  static final class Table {
    /** The entries, in the order in which they were made. */
    final List<NameOffers> all = new ArrayList<>();

    /** Open addressing, at most half full. */
    private @Nullable NameOffers[] slots;

    Table(int expectedSize) {
      slots = new NameOffers[4 * Integer.highestOneBit(expectedSize + 1)];
    }

    NameOffers get(String name) {
      NameOffers found = slots[slotOf(name)];
      return found == null ? NOWHERE : found;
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
}
