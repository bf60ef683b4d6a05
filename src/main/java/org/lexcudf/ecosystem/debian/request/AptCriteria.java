package org.lexcudf.ecosystem.debian.request;

import static org.lexcudf.ecosystem.support.UpgradeCriteria.REMOVED;
import static org.lexcudf.ecosystem.support.UpgradeCriteria.VERSION_CHANGED;

import java.math.BigInteger;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;
import org.lexcudf.ecosystem.debian.catalog.Catalog;
import org.lexcudf.ecosystem.debian.system.AptCommand;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;

/** The criteria for the plan that an apt user expects; docs/apt.md describes them. */
public final class AptCriteria {
  private static final Term MANUAL_REMOVED =
      fewest("manual packages removed", PackageSet.REMOVED, AptProperties.MANUAL);
  private static final Term CHERISHED_REMOVED =
      fewest("packages in use removed", PackageSet.REMOVED, AptProperties.CHERISHED);
  private static final Term UNPINNED =
      fewest("versions other than the candidate", PackageSet.SOLUTION, AptProperties.UNPINNED);
  private static final Term NOT_AUTOMATIC =
      fewest("versions from NotAutomatic suites", PackageSet.SOLUTION, AptProperties.NOT_AUTOMATIC);
  private static final Term HELD_CHANGED =
      fewest("held versions changed", PackageSet.CHANGED, AptProperties.HELD);
  private static final Term UPGRADES =
      most("upgrades made", PackageSet.SOLUTION, AptProperties.CANDIDATE);
  private static final Term LASTING_UPGRADES =
      most(
          "upgrades of packages that are not replaced", PackageSet.SOLUTION, AptProperties.LASTING);

  private static final Term FALLBACKS =
      Term.fewest(
          "first alternatives passed over",
          "fallbacks(solution)",
          new Quantity.Fallbacks(PackageSet.SOLUTION));
  private static final Term FITTING_RECOMMENDS_UNMET =
      unmet("available Recommends passed over", AptRelations.EXPECTED_RECOMMENDS);
  private static final Term RECOMMENDS_UNMET =
      unmet("new Recommends unmet", AptRelations.NEW_RECOMMENDS);
  private static final Term FOREIGN =
      fewest("new foreign packages", PackageSet.NEW, AptProperties.FOREIGN);

  private static final Term NEW = Term.fewest("new packages", "new", Quantity.Names.NEW);

  /** Criteria under which a removed package comes back for another architecture only if it must. */
  public static final Criteria NO_RETURNS =
      Criteria.inOrder(
          fewest("removed packages back as foreign ones", PackageSet.NEW, AptProperties.RETURNING));

  public static final Criteria STAYING_NATIVE = Criteria.inOrder(FOREIGN);
  public static final Criteria UPGRADING =
      Criteria.inOrder(
          most("requested upgrades made", PackageSet.UPGRADE_REQUEST, AptProperties.CANDIDATE));

  /** Criteria for a plan that keeps as many manual packages as it can, and changes little. */
  public static final Criteria SPARING_MANUAL = Criteria.inOrder(MANUAL_REMOVED, VERSION_CHANGED);

  /**
   * The Recommends that fit in come before the rest, so that no package is avoided for one that it
   * cannot have.
   */
  private static final Criteria CHOICES =
      Criteria.inOrder(
          FALLBACKS, FITTING_RECOMMENDS_UNMET, RECOMMENDS_UNMET, FOREIGN, NEW, VERSION_CHANGED);

  private AptCriteria() {}

  public static Criteria of(
      AptCommand command, Request request, Catalog catalog, boolean upgradesReplaced) {
    Criteria pinning = pinning(catalog);
    if (!request.upgrade().isEmpty()) {
      Criteria others =
          request.upgradeAll()
              ? upgradingAll(upgradesReplaced).then(Criteria.inOrder(MANUAL_REMOVED, REMOVED))
              : Criteria.inOrder(MANUAL_REMOVED, CHERISHED_REMOVED, REMOVED);
      return pinning.then(UPGRADING).then(others).then(CHOICES);
    } else if (!command.has(AptCommand.Switch.UPGRADE_ALL)) {
      return Criteria.inOrder(MANUAL_REMOVED, CHERISHED_REMOVED, REMOVED)
          .then(pinning)
          .then(CHOICES);
    }
    Criteria cautious = Criteria.inOrder(CHERISHED_REMOVED).then(pinning);
    if (command.has(AptCommand.Switch.FORBID_NEW)) {
      // A Recommends that is not followed now never will be, so the upgrade waits for it.
      return cautious.then(
          Criteria.inOrder(RECOMMENDS_UNMET, UPGRADES, REMOVED, NEW, VERSION_CHANGED));
    }
    return cautious
        .then(upgrades(upgradesReplaced))
        .then(Criteria.inOrder(MANUAL_REMOVED, REMOVED))
        .then(CHOICES);
  }

  /** The update of an outgoing package must not outweigh the upgrade that replaces it. */
  private static Criteria upgrades(boolean upgradesReplaced) {
    return upgradesReplaced
        ? Criteria.inOrder(LASTING_UPGRADES, UPGRADES)
        : Criteria.inOrder(UPGRADES);
  }

  /**
   * Criteria that keep to the candidates, and where that fails prefer a backport to a version from
   * a suite such as experimental.
   */
  public static Criteria pinning(Catalog catalog) {
    return catalog.hasNotAutomatic()
        ? Criteria.inOrder(NOT_AUTOMATIC, UNPINNED)
        : Criteria.inOrder(UNPINNED);
  }

  public static Criteria upgradingAll(boolean upgradesReplaced) {
    return Criteria.inOrder(CHERISHED_REMOVED).then(upgrades(upgradesReplaced));
  }

  /** A user's own criteria, whose ties go to the first alternative and then to the candidate. */
  public static Criteria withTieBreaks(Criteria own) {
    return own.then(Criteria.inOrder(FALLBACKS, UNPINNED));
  }

  /**
   * Criteria for a plan that goes against as few holds and pins as it can. Where hidden versions
   * may save a manual package, it has to use them, since a plan without them would be refused.
   */
  public static Criteria leastOverriding(boolean loosePinning) {
    return loosePinning
        ? Criteria.inOrder(MANUAL_REMOVED, HELD_CHANGED, UNPINNED)
        : Criteria.inOrder(HELD_CHANGED, UNPINNED);
  }

  private static Term fewest(String label, PackageSet set, Property property) {
    Quantity total = new Quantity.Total(set, new Weight.OfProperty(property.name()));
    return Term.fewest(label, "sum(" + set + "," + property.name() + ")", total);
  }

  private static Term most(String label, PackageSet set, Property property) {
    return fewest(label, set, property).times(BigInteger.ONE.negate());
  }

  private static Term unmet(String label, Property relation) {
    return Term.fewest(
        label,
        "nunsat[" + relation.name() + ",true]",
        new Quantity.UnmetClauses(PackageSet.SOLUTION, relation.name(), true));
  }
}
