package org.lexcudf.ecosystem.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.Clause;
import org.lexcudf.model.LongRelations;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Relations;
import org.lexcudf.model.schema.Property;

/** The relations of an ecosystem that finds the candidates of each clause by its own rules. */
public abstract class ResolvedRelations implements Relations {
  private final LongRelations<List<? extends ResolvedClause>> longClauses = new LongRelations<>();

  /** The clauses of a package's relation, or none if the ecosystem has no such relation. */
  protected abstract List<? extends ResolvedClause> clauses(int pkg, Property relation);

  @Override
  public final int effortPerPackage() {
    return 3;
  }

  @Override
  public final void resolve(int pkg, Property relation, Matches target) {
    List<? extends ResolvedClause> clauses = clauses(pkg, relation);
    for (int i = 0; i < clauses.size(); i++) {
      ResolvedClause clause = clauses.get(i);
      target.addClause(clause.candidates(), clause.conditions());
    }
  }

  @Override
  public final void resolveFirstChoices(int pkg, Matches target) {
    for (ResolvedClause choice : firstChoices(pkg)) {
      target.addClause(choice.candidates(), choice.conditions());
    }
  }

  /** The results are dropped; what counts is that the ecosystem caches them. */
  @Override
  public final void resolveAhead(int packageCount, Threads threads) {
    threads.fork(
        "lexcudf-resolve",
        () -> {
          for (Property relation : List.of(Property.DEPENDS, Property.CONFLICTS)) {
            for (int pkg = 0; pkg < packageCount; pkg++) {
              clauses(pkg, relation);
            }
          }
        });
  }

  /** The dependencies. An ecosystem may leave out those that it knows to have no alternatives. */
  protected List<? extends ResolvedClause> possibleChoices(int pkg) {
    return clauses(pkg, Property.DEPENDS);
  }

  /** The alternatives of a clause are the names of its candidates. */
  protected final List<ResolvedClause> firstChoices(int pkg) {
    List<ResolvedClause> choices = new ArrayList<>(0);
    for (ResolvedClause clause : possibleChoices(pkg)) {
      if (clause.candidates().hasSeveralNames()) {
        choices.add(
            ResolvedClause.of(
                clause.candidates().ofFirstName(), clause.origin(), clause.conditions()));
      }
    }
    return choices;
  }

  @Override
  public final Origin origin(Clause clause) {
    return longClauses
        .get(clause, () -> clauses(clause.pkg(), clause.relation()), List::size)
        .get(clause.index())
        .origin();
  }

  @Override
  public final String text(int pkg, Property relation) {
    return clauses(pkg, relation).stream()
        .map(clause -> clause.origin().text())
        .collect(Collectors.joining(", "));
  }
}
