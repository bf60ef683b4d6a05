package org.lexcudf.report.text;

import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Fact;

/**
 * A fact as JSON and the API list it. They call the subject of "why not" a demand, and count it
 * apart from the request.
 */
public record FactText(Fact fact, String kind, int index, String text) {
  static FactText of(Fact fact, Document document) {
    String text = new Sentences(document).fact(fact);
    if (fact.kind().isEntry() && fact.isHypothetical(document.problem())) {
      return new FactText(fact, Fact.Kind.DEMAND.toString(), 0, text);
    }
    return new FactText(fact, fact.kind().toString(), fact.index(), text);
  }
}
