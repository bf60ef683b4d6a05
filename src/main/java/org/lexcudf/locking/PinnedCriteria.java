package org.lexcudf.locking;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Collections;
import java.util.Set;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.ecosystem.Interpretation;

/**
 * Keeps a user's own criteria from trading the preferred version of a package for, say, a smaller
 * one.
 */
public final class PinnedCriteria {
  private PinnedCriteria() {}

  /** The criteria that go before the user's. One that the user's read too is left to those. */
  public static Criteria before(Criteria own, Interpretation interpretation) {
    Set<String> read =
        own.terms().stream()
            .flatMap(term -> term.quantity().properties().stream())
            .collect(toImmutableSet());
    return Criteria.inOrder(
        interpretation.pinning().terms().stream()
            .filter(term -> Collections.disjoint(term.quantity().properties(), read))
            .toArray(Term[]::new));
  }
}
