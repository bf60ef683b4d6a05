package org.lexcudf.lock.solve;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;

/**
 * What keeps a package in a lock besides dependencies.
 *
 * @param relations those whose clauses the criteria want met, such as Recommends
 * @param staying whether a package that does not change keeps what was there for such a clause
 */
public record SoftLinks(Set<Property> relations, boolean staying) {
  /** The criteria are the user's own, or null for the policy's. */
  public static SoftLinks of(Document document, @Nullable Criteria own) {
    Schema schema = document.problem().universe().schema();
    Set<Property> relations = new LinkedHashSet<>();
    // The criteria must be those of a typed request, since that is what the next command will have.
    Document asked = document.hasTypedRequest() ? document : document.replacing(document.request());
    for (Term term :
        (own == null ? asked.interpretation().criteria().usual().get() : own).terms()) {
      if (term.quantity() instanceof Quantity.UnmetClauses unmet && !term.maximises()) {
        schema.findRelation(unmet.relation()).ifPresent(relations::add);
      }
    }
    boolean isCounted = !relations.isEmpty();
    // A policy may count only new packages' Recommends, but those of installed ones are links too.
    if (isCounted && document.interpretation().upkeep().wantsRecommends()) {
      relations.addAll(schema.relations(DeclaredRelation.Effect.WISHES));
    }
    boolean isDeclined =
        document.request().modes().contains(Request.Mode.NO_RECOMMENDS)
            && !document.policy().locks().settings().installSuggests();
    return new SoftLinks(relations, own == null ? !isDeclined : isCounted);
  }
}
