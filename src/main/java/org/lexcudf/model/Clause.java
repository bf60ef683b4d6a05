package org.lexcudf.model;

/** Points to one clause of a package's relation, counted from 0. */
public record Clause(int pkg, Property relation, int index) {
  public Candidates candidates(Universe universe) {
    return universe.matchesAround(this).candidates(index);
  }

  public Origin origin(Universe universe) {
    return universe.relations().origin(this);
  }

  /** The package without which it does not bind, or {@link Universe#NO_PACKAGE}. */
  public int condition(Universe universe) {
    return universe.matchesAround(this).condition(index);
  }
}
