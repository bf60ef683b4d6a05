package org.lexcudf.ecosystem.debian;

import org.lexcudf.ecosystem.WishList;

/** What an apt user expects, as criteria on the properties of {@link DebianFields}. */
final class AptPolicy {
  private static final String SPARE_MANUAL = "-sum(removed,manual)";
  private static final String SPARE_WHAT_THE_USER_WANTS = "-sum(removed,cherished)";
  private static final String SPARE_ALL = "-removed";
  private static final String OBEY_PINNING = "-sum(solution,unpinned)";
  private static final String UPGRADE = "+sum(solution,candidate)";
  private static final String UPGRADE_WHAT_IS_NAMED = "+sum(upgraderequest,candidate)";
  private static final String FIRST_ALTERNATIVES = "-fallbacks(solution)";

  /** These come before the rest, so that no package is passed over for what it cannot have. */
  private static final String RECOMMENDS_THAT_FIT = "-nunsat[expected-recommends,true]";

  private static final String ALL_RECOMMENDS = "-nunsat[new-recommends,true]";
  private static final String NATIVE = "-sum(new,foreign)";
  private static final String LITTLE_CHANGE = "-new,-versionchanged";

  private static final String CHOOSE =
      FIRST_ALTERNATIVES
          + ","
          + RECOMMENDS_THAT_FIT
          + ","
          + ALL_RECOMMENDS
          + ","
          + NATIVE
          + ","
          + LITTLE_CHANGE;

  private AptPolicy() {}

  static String criteria(AptRequest request) {
    WishList asked = request.asked();
    if (!request.preferences().isEmpty()) {
      return String.join(",", request.preferences(), FIRST_ALTERNATIVES, OBEY_PINNING);
    } else if (asked != null && !asked.upgrade().isEmpty()) {
      return String.join(
          ",",
          OBEY_PINNING,
          UPGRADE_WHAT_IS_NAMED,
          SPARE_MANUAL,
          SPARE_WHAT_THE_USER_WANTS,
          SPARE_ALL,
          CHOOSE);
    } else if (!request.upgradeAll()) {
      return String.join(
          ",", SPARE_MANUAL, SPARE_WHAT_THE_USER_WANTS, SPARE_ALL, OBEY_PINNING, CHOOSE);
    } else if (request.forbidNew()) { // a Recommends that is not followed now never will be
      return String.join(
          ",",
          SPARE_WHAT_THE_USER_WANTS,
          OBEY_PINNING,
          ALL_RECOMMENDS,
          UPGRADE,
          SPARE_ALL,
          LITTLE_CHANGE);
    }
    return String.join(
        ",", SPARE_WHAT_THE_USER_WANTS, OBEY_PINNING, UPGRADE, SPARE_MANUAL, SPARE_ALL, CHOOSE);
  }
}
