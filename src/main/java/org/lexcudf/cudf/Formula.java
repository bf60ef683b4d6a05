package org.lexcudf.cudf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/**
 * A conjunction of clauses, each a disjunction of items. A list, such as {@code conflicts}, has one
 * item in each clause. {@code true!} has no clause, and {@code false!} has an empty one.
 */
public record Formula(List<List<Item>> clauses) implements Value {
  public static final Formula TRUE = new Formula(List.of());
  public static final Formula FALSE = new Formula(List.of(List.of()));

  /** The value of a relation. */
  public static Formula of(Value value) {
    return value == Value.NO_CLAUSES ? TRUE : (Formula) value;
  }

  public static Formula ofList(List<Item> items) {
    return new Formula(List.copyOf(Lists.transform(items, List::of)));
  }

  /** The items of all clauses, in order. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>(clauses.size());
    clauses.forEach(items::addAll);
    return items;
  }

  /** The first alternative of each clause that has several. */
  List<Item> firstChoices() {
    List<Item> firsts = new ArrayList<>();
    for (List<Item> clause : clauses) {
      if (clause.size() > 1) {
        firsts.add(clause.get(0));
      }
    }
    return firsts;
  }

  void sendTo(ItemSink sink) {
    for (List<Item> clause : clauses) {
      for (Item item : clause) {
        byte[] name = item.name().getBytes(ISO_8859_1);
        sink.item(name, 0, name.length, item.relation(), item.version());
      }
      sink.endClause();
    }
  }

  /** The formula as a stanza has it, which for a list is with no alternatives. */
  public String asValueOf(Property relation) {
    if (relation.type() != Type.VPKGFORMULA) {
      return ofList(items()).toString();
    }
    return clauses.isEmpty() ? "true!" : toString();
  }

  /** One clause as CUDF writes it. */
  public static String format(List<Item> clause) {
    return clause.isEmpty() ? "false!" : Joiner.on(" | ").join(clause);
  }

  @Override
  public String toString() {
    return String.join(", ", Lists.transform(clauses, Formula::format));
  }

  /** Builds a formula from the items that it is sent. */
  public static final class Collector implements ItemSink {
    private final List<List<Item>> clauses = new ArrayList<>();
    private final List<Item> clause = new ArrayList<>();

    @Override
    public void item(byte[] text, int nameFrom, int nameTo, Relation relation, long version) {
      clause.add(
          new Item(new String(text, nameFrom, nameTo - nameFrom, ISO_8859_1), relation, version));
    }

    @Override
    public void endClause() {
      clauses.add(List.copyOf(clause));
      clause.clear();
    }

    public Formula formula() {
      return new Formula(clauses);
    }
  }
}
