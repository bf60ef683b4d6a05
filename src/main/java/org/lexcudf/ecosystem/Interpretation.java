package org.lexcudf.ecosystem;

import java.util.List;
import java.util.Optional;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Requirement;

/** What a {@link Policy} makes of one request. */
public interface Interpretation {
  Problem problem();

  /** The criteria to use if the user gives none. */
  Criteria criteria();

  /**
   * Criteria that keep to the versions which the ecosystem prefers, for putting before a user's
   * own.
   */
  default Criteria pinning() {
    return Criteria.NONE;
  }

  /** Criteria that keep to the native architecture, for putting just before a user's own. */
  default Criteria stayingNative() {
    return Criteria.NONE;
  }

  /**
   * Criteria that move what the request upgrades, for putting before those that keep all else
   * still.
   */
  default Criteria upgrading() {
    return Criteria.inOrder(
        Term.fewest(
            "versions above the requested upgrades",
            "lag(upgraderequest)",
            new Quantity.Total(PackageSet.UPGRADE_REQUEST, Weight.ByVersion.LAG)));
  }

  /**
   * The criteria by which a request to upgrade everything is met, for putting before a user's own.
   * There are none for any other request.
   */
  Criteria upgradingAll();

  /** Whether a recommended package is wanted, provided that the criteria care. */
  default boolean wantsRecommends() {
    return true;
  }

  /** Warnings about the versions that a solution takes against {@link #pinning}. */
  default List<String> cautions(Installation solution) {
    return List.of();
  }

  /**
   * The members of a solution that are to go because nothing needs them, if the request says so.
   */
  default List<Integer> unneeded(Installation solution) {
    return List.of();
  }

  /**
   * What the request would make of an installed package, if it asks for an upgrade and there is
   * one.
   */
  default Optional<Upgrade> soughtUpgrade(int installed) {
    return Optional.empty();
  }

  /** The same packages once a solution is installed. */
  Ecosystem after(Installation solution);

  /**
   * Settings that could give the request a solution if it has none, the mildest first.
   *
   * @param blamed the entries to install that have a part in that
   */
  default List<Workaround> workarounds(List<Requirement> blamed) {
    return List.of();
  }

  /** The settings to try before a plan that the policy's own criteria chose is offered. */
  default List<Rescue> rescues(Installation plan) {
    return List.of();
  }
}
