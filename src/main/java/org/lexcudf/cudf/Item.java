package org.lexcudf.cudf;

import com.google.common.primitives.Longs;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Matches;
import org.lexcudf.model.parts.Limit;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.parts.Relation;

/** A name with a version constraint, such as {@code a >= 2}. Under ANY the version is 0. */
public record Item(String name, Relation relation, long version) {
  /** The packages that match any of the items, given the table that has the offers' names. */
  static Candidates candidates(List<Item> items, NameTable names, Offers offers) {
    Matches matches = new Matches(offers);
    for (Item item : items) {
      int name = names.find(item.name());
      if (name != NameTable.ABSENT) {
        matches.addName(name, item.relation(), item.version());
      }
    }
    matches.endClause();
    return matches.candidates(0);
  }

  public static Item any(String name) {
    return new Item(name, Relation.ANY, 0);
  }

  /**
   * The item for a limit that a person typed.
   *
   * @throws InputException if its version is no whole number
   */
  public static Item of(String name, Limit limit) {
    Long number = Longs.tryParse(limit.version());
    if (number == null) {
      throw new InputException(
          Printable.quoted(limit.version()) + " is no CUDF version; those are whole numbers");
    }
    return new Item(name, limit.relation(), number);
  }

  /** Whether a version is too low for it. */
  public boolean findsTooOld(long offered) {
    return relation.isTooLow(offered, version);
  }

  @Override
  public String toString() {
    return relation == Relation.ANY ? name : name + " " + relation.symbol() + " " + version;
  }
}
