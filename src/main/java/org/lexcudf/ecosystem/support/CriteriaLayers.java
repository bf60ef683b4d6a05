package org.lexcudf.ecosystem.support;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Collections;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;

/**
 * A policy's criteria, and the parts of them that still rank first when a user or a lock brings
 * others.
 *
 * @param usual those to use if the user gives none; they may take a while to work out
 * @param upgradingAll those by which a request to upgrade everything is met; none for any other
 *     request
 * @param upgrading those that move what the request upgrades by name
 * @param pinning those that keep to the versions which the ecosystem prefers
 * @param stayingNative those that keep to the native architecture
 * @param hasStatedPins whether the files say which versions are preferred, as Debian's Release
 *     files do
 */
public record CriteriaLayers(
    Supplier<Criteria> usual,
    Criteria upgradingAll,
    Criteria upgrading,
    Criteria pinning,
    Criteria stayingNative,
    boolean hasStatedPins) {
  /** The layers of an ecosystem that prefers no versions and has no architectures. */
  public static CriteriaLayers of(Supplier<Criteria> usual, Criteria upgradingAll) {
    Quantity lag = new Quantity.Total(PackageSet.UPGRADE_REQUEST, Weight.ByVersion.LAG);
    Term behind = Term.fewest("versions above the requested upgrades", "lag(upgraderequest)", lag);
    return new CriteriaLayers(
        usual, upgradingAll, Criteria.inOrder(behind), Criteria.NONE, Criteria.NONE, false);
  }

  /**
   * A user's criteria, after those that keep them from trading the preferred version for, say, a
   * smaller one.
   */
  public Criteria before(Criteria own) {
    return unreadBy(own, pinning).then(upgradingAll).then(unreadBy(own, stayingNative)).then(own);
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
