package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Requirement;
import org.lexcudf.solve.SolveResult;

/** Wishes to give up, with the document that is left and its solution. */
public record Fix(List<Concession> concessions, Document fixed, SolveResult.Solved solution) {
  /**
   * One wish to give up. It is a fact of the refuted document, unless it is a keep that binds only
   * once the fix's earlier concessions are made.
   */
  public record Concession(Fact fact, Document document) {
    /** The same wish as a fact of a document whose request asks for more, if it is one there. */
    Concession restatedFor(Document earlier) {
      Problem from = document.problem();
      Problem to = earlier.problem();
      if (fact.kind() == Fact.Kind.PREFER) {
        return new Concession(
            new Fact(Fact.Kind.PREFER, 0, to.preferences().indexOf(fact.preference(from))),
            earlier);
      } else if (fact.kind() == Fact.Kind.KEEP) {
        return this;
      }
      Requirement asked = fact.requirement(from).asAsked();
      return Fact.of(to.request()).stream()
          .filter(entry -> entry.requirement(to).asAsked() == asked)
          .findFirst()
          .map(entry -> new Concession(entry, earlier))
          .orElse(this);
    }
  }
}
