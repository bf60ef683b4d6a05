package org.lexcudf.model;

import java.util.List;
import org.lexcudf.model.schema.Property;

/** Points to one clause of a package's relation, counted from 0. */
public record Clause(int pkg, Property relation, int index) {
  public Candidates candidates(Universe universe) {
    return universe.matchesAround(this).candidates(index);
  }

  public Origin origin(Universe universe) {
    return universe.relations().origin(this);
  }

  public List<Candidates> conditions(Universe universe) {
    return universe.matchesAround(this).conditions(index);
  }
}
