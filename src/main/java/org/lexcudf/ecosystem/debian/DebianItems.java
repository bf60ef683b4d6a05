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
  /** Takes an item on a package's name. */
  interface Sink {
    void item(Deb deb, Relation relation, long rank);
  }

  private DebianItems() {}

  static List<Item> of(List<Deb> debs) {
    List<Item> items = new ArrayList<>(debs.size());
    send(debs, (deb, relation, rank) -> items.add(new Item(deb.cudfName(), relation, rank)));
    return items;
  }

  /** One item for each run of a name's versions, where one can say it. */
  static void send(List<Deb> debs, Sink sink) {
    for (int from = 0, to; from < debs.size(); from = to) {
      Deb first = debs.get(from);
      to = from + 1;
      while (to < debs.size() && debs.get(to).isSiblingOf(first)) {
        to++;
      }
      if (first.siblings.size() == 1) {
        sink.item(first, Relation.ANY, 0);
      } else if (to - from == 1) {
        sink.item(first, Relation.EQUAL, first.rank());
      } else {
        sendVersions(debs.subList(from, to), sink);
      }
    }
  }

  private static void sendVersions(List<Deb> versions, Sink sink) {
    Deb first = versions.get(0);
    BitSet chosen = new BitSet();
    for (int i = 0; i < versions.size(); i++) {
      chosen.set(versions.get(i).rank() - 1);
    }
    if (chosen.cardinality() == first.siblings.size()) {
      sink.item(first, Relation.ANY, 0);
      return;
    }
    for (Item item :
        VersionItems.of(
            first.name, LongStream.rangeClosed(1, first.siblings.size()).toArray(), chosen)) {
      sink.item(first, item.relation(), item.version());
    }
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
