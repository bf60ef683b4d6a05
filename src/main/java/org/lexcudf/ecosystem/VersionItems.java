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
    String text = universe.names().text(name);
    List<Integer> versions = universe.versionsOf(name);
    BitSet fitting = new BitSet();
    for (int index = 0; index < versions.size(); index++) {
      fitting.set(index, chosen.test(versions.get(index)));
    }
    int count = fitting.cardinality();
    if (count == 0) {
      return List.of(new Item(text, Relation.BELOW, 1));
    } else if (count > 1 && fitting.nextSetBit(0) == versions.size() - count) {
      return List.of(
          new Item(
              text, Relation.AT_LEAST, universe.version(versions.get(versions.size() - count))));
    } else if (count > 1 && fitting.length() == count) {
      return List.of(new Item(text, Relation.AT_MOST, universe.version(versions.get(count - 1))));
    } else if (count > 1 && count == versions.size() - 1) {
      return List.of(
          new Item(
              text, Relation.NOT_EQUAL, universe.version(versions.get(fitting.nextClearBit(0)))));
    }
    List<Item> items = new ArrayList<>(count);
    for (int index = fitting.length() - 1; index >= 0; index = fitting.previousSetBit(index - 1)) {
      items.add(new Item(text, Relation.EQUAL, universe.version(versions.get(index))));
    }
    return items;
  }
}
