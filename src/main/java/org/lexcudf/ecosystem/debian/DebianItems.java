package org.lexcudf.ecosystem.debian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.lexcudf.ecosystem.VersionItems;
import org.lexcudf.model.Item;
import org.lexcudf.model.Relation;

/** Debian packages as items. They name real packages, so the universe has no virtual names. */
final class DebianItems {
  private DebianItems() {}

  /** One item for each run of a name's versions, where one can say it. */
  static List<Item> of(List<Deb> debs) {
    List<Item> items = new ArrayList<>(debs.size());
    for (int from = 0, to; from < debs.size(); from = to) {
      Deb first = debs.get(from);
      BitSet ranks = new BitSet();
      for (to = from; to < debs.size() && debs.get(to).isSiblingOf(first); to++) {
        ranks.set(debs.get(to).rank() - 1);
      }
      if (ranks.cardinality() == first.siblings.size()) {
        items.add(Item.any(first.cudfName()));
      } else {
        items.addAll(
            VersionItems.of(
                first.cudfName(),
                LongStream.rangeClosed(1, first.siblings.size()).toArray(),
                ranks));
      }
    }
    return items;
  }

  /** Items that match nothing, but let an explanation say which packages there are. */
  static List<Item> nearMisses(List<Atom> clause, String architecture, Catalog catalog) {
    Set<String> names = new LinkedHashSet<>();
    for (Atom atom : clause) {
      names.add(Deb.cudfName(atom.name(), architecture));
      for (Deb deb : catalog.offering(atom.name())) {
        names.add(deb.cudfName());
      }
    }
    List<Item> items = new ArrayList<>();
    for (String name : names) {
      items.add(new Item(name, Relation.BELOW, 1));
    }
    return items;
  }
}
