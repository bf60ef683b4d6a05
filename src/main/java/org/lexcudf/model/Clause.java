package org.lexcudf.model;

import java.util.List;

/** One clause of a property of a package, counted from 0. */
public record Clause(int pkg, Property property, int index) {
  public List<Item> items(Universe universe) {
    return universe.formula(pkg, property).clauses().get(index);
  }
}
