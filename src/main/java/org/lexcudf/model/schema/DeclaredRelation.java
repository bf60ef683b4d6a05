package org.lexcudf.model.schema;

import java.util.List;

/**
 * What a relation between packages does to a solution, and what reports call it.
 *
 * @param verb such as "depends on"; a clause may have {@linkplain Origin#verb its own}
 */
public record DeclaredRelation(Property property, Effect effect, String verb) {
  /** What follows from one of its clauses. */
  public enum Effect {
    /** Every solution obeys it. Only depends and conflicts do so. */
    BINDS,
    /** It is a reason to have one of its candidates, where the criteria ask for that. */
    WISHES,
    /** A candidate that goes when the owner comes is replaced. Only a conflict makes it go. */
    REPLACES
  }

  /** The verbs of ecosystems that speak of requirements. */
  public static final List<DeclaredRelation> REQUIREMENTS =
      List.of(
          new DeclaredRelation(Property.DEPENDS, Effect.BINDS, "requires"),
          new DeclaredRelation(Property.RECOMMENDS, Effect.WISHES, "optionally requires"));
}
