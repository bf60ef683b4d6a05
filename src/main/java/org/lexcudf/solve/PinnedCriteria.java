package org.lexcudf.solve;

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

  /**
   * The user's criteria, after those for the preferred versions, for all upgrades if they are asked
   * for, and for the native architecture.
   */
  public static Criteria of(Criteria own, Interpretation interpretation) {
    return unreadBy(own, interpretation.pinning())
        .then(interpretation.upgradingAll())
        .then(unreadBy(own, interpretation.stayingNative()))
        .then(own);
  }

  /**
   * The usual criteria whose properties the user's own do not read. A user who names such a
   * property has chosen its rank.
   */
  public static Criteria unreadBy(Criteria own, Criteria usual) {
    Set<String> read =
        own.terms().stream()
            .flatMap(term -> term.quantity().properties().stream())
            .collect(toImmutableSet());
    return Criteria.inOrder(
        usual.terms().stream()
            .filter(term -> Collections.disjoint(term.quantity().properties(), read))
            .toArray(Term[]::new));
  }
}
