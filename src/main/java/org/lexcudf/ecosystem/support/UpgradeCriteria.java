package org.lexcudf.ecosystem.support;

import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.PackageSet;
import org.lexcudf.criteria.Quantity;
import org.lexcudf.criteria.Term;
import org.lexcudf.criteria.Weight;

/** The criteria that several policies have for upgrades. */
public final class UpgradeCriteria {
  public static final Term REMOVED =
      Term.fewest("packages removed", "removed", Quantity.Names.REMOVED);
  public static final Term VERSION_CHANGED =
      Term.fewest("versions changed", "versionchanged", Quantity.Names.VERSION_CHANGED);
  public static final Term DOWNGRADES =
      Term.fewest(
          "downgrades", "count(down)", new Quantity.Total(PackageSet.DOWN, Weight.ByVersion.ONE));

  public static final Criteria NEWEST_OF_INSTALLED =
      Criteria.inOrder(lag("installed", PackageSet.STAYING));

  private UpgradeCriteria() {}

  /**
   * Criteria under which nothing is lost for the sake of a newer version.
   *
   * @param avoided the integer properties that mark versions which should come only if they must
   */
  public static Criteria cautious(List<String> avoided) {
    Criteria criteria = Criteria.inOrder(REMOVED);
    for (String mark : avoided) {
      Quantity marked = new Quantity.Total(PackageSet.ADDED, new Weight.OfProperty(mark));
      criteria =
          criteria.then(
              Criteria.inOrder(
                  Term.fewest("versions marked " + mark, "sum(added," + mark + ")", marked)));
    }
    return criteria.then(Criteria.inOrder(DOWNGRADES));
  }

  /** The {@link #cautious} criteria, and then the newest version of every installed name. */
  public static Criteria ofAll(List<String> avoided) {
    return cautious(avoided).then(NEWEST_OF_INSTALLED);
  }

  /** How far the members of a set are behind. The adjective says which packages they are. */
  public static Term lag(String adjective, PackageSet set) {
    return Term.fewest(
        "newer versions of " + adjective + " packages passed over",
        "lag(" + set + ")",
        new Quantity.Total(set, Weight.ByVersion.LAG));
  }
}
