package org.lexcudf.criteria;

import java.util.List;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.schema.Schema;

/** Something to measure on a solution; docs/criteria.md defines each kind. */
public sealed interface Quantity {
  /** The packages that it ranges over. */
  default PackageSet set() {
    return PackageSet.SOLUTION;
  }

  /** The names of the properties that it reads. */
  default List<String> properties() {
    return List.of();
  }

  /** A quantity on a property that a caller sends undeclared measures 0. */
  default boolean isDefinedIn(Schema schema) {
    for (String name : properties()) {
      if (schema.find(name).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A number of names, as the bare words count them. */
  enum Names implements Quantity {
    REMOVED,
    NEW,
    CHANGED,
    VERSION_CHANGED,
    OUTDATED
  }

  /** The total weight of the members of a set. */
  record Total(PackageSet set, Weight weight) implements Quantity {
    @Override
    public List<String> properties() {
      return weight.properties();
    }

    @Override
    public boolean isDefinedIn(Schema schema) {
      boolean readsAnyField = weight instanceof Weight.FieldMatch && schema.hasFreeFields();
      return readsAnyField || Quantity.super.isDefinedIn(schema);
    }
  }

  /** The number of some clauses of the members that nothing in the solution meets. */
  sealed interface OfClauses extends Quantity {
    /** Loads those of a package's clauses that count. */
    Matches load(Universe universe, int pkg, Matches buffer);

    /** Whether a package that only provides a name can meet a clause. */
    default boolean withProviders() {
      return true;
    }
  }

  /** The number of clauses of the members' relation that nothing in the solution meets. */
  record UnmetClauses(PackageSet set, String relation, boolean withProviders) implements OfClauses {
    @Override
    public Matches load(Universe universe, int pkg, Matches buffer) {
      return buffer.load(universe, pkg, universe.schema().get(relation));
    }

    @Override
    public List<String> properties() {
      return List.of(relation);
    }
  }

  /** The number of the members' dependencies that have several alternatives and miss the first. */
  record Fallbacks(PackageSet set) implements OfClauses {
    @Override
    public Matches load(Universe universe, int pkg, Matches buffer) {
      return buffer.loadFirstChoices(universe, pkg);
    }
  }

  /** Among the members, the number of distinct (group, value) pairs less that of groups. */
  record Misalignments(PackageSet set, String group, String value) implements Quantity {
    @Override
    public List<String> properties() {
      return List.of(group, value);
    }
  }

  /** The number of preferences that are met to a degree or better. */
  record PreferencesMet(int degree) implements Quantity {}
}
