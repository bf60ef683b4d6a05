package org.lexcudf.model;

/** A name with a version constraint, such as {@code a >= 2}. Under ANY the version is 0. */
public record Item(String name, Relation relation, long version) {
  public static Item any(String name) {
    return new Item(name, Relation.ANY, 0);
  }

  @Override
  public String toString() {
    return relation == Relation.ANY ? name : name + " " + relation.symbol() + " " + version;
  }
}
