package org.lexcudf.ecosystem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.lexcudf.model.Item;
import org.lexcudf.model.Relation;
import org.lexcudf.model.Universe;

/** A choice among the versions of a name, as items. */
public final class VersionItems {
  private VersionItems() {}

  /**
   * The fewest simple items for the chosen versions, the highest first. If there is none, it is one
   * that no version fits, so that an explanation can still say which there are.
   */
  public static List<Item> of(Universe universe, int name, IntPredicate chosen) {
    List<Integer> versions = universe.versionsOf(name);
    BitSet fitting = new BitSet();
    for (int index = 0; index < versions.size(); index++) {
      fitting.set(index, chosen.test(versions.get(index)));
    }
    return of(
        universe.names().text(name),
        versions.stream().mapToLong(universe::version).toArray(),
        fitting);
  }

  /** The same for a name's ranks in ascending order, and the indices of the chosen ones. */
  public static List<Item> of(String name, long[] ranks, BitSet chosen) {
    int count = chosen.cardinality();
    if (count == 0) {
      return List.of(new Item(name, Relation.BELOW, 1));
    } else if (count > 1 && chosen.nextSetBit(0) == ranks.length - count) {
      return List.of(new Item(name, Relation.AT_LEAST, ranks[ranks.length - count]));
    } else if (count > 1 && chosen.length() == count) {
      return List.of(new Item(name, Relation.AT_MOST, ranks[count - 1]));
    } else if (count > 1 && count == ranks.length - 1) {
      return List.of(new Item(name, Relation.NOT_EQUAL, ranks[chosen.nextClearBit(0)]));
    }
    List<Item> items = new ArrayList<>(count);
    for (int index = chosen.length() - 1; index >= 0; index = chosen.previousSetBit(index - 1)) {
      items.add(new Item(name, Relation.EQUAL, ranks[index]));
    }
    return items;
  }
}
