package org.lexcudf.ecosystem.debian;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.WishList;

/**
 * The first stanza of a scenario. Names are "name:architecture".
 *
 * @param machine what phased updates are drawn by, or empty
 * @param preferences criteria that replace ours, or empty
 * @param honoursHolds false only to ask what lifting them would do
 * @param isForApt whether apt will carry the answer out, so that its quirks count
 * @param asked wishes that replace those of the stanza, or null
 */
record AptRequest(
    boolean isForApt,
    String architecture,
    Set<String> install,
    Set<String> remove,
    boolean upgradeAll,
    boolean forbidNew,
    boolean forbidRemove,
    boolean autoremove,
    boolean strictPinning,
    String machine,
    String preferences,
    boolean honoursHolds,
    @Nullable WishList asked) {
  /** For a bare list of packages. */
  static AptRequest none(String architecture) {
    return new AptRequest(
        false,
        architecture,
        Set.of(),
        Set.of(),
        false,
        false,
        false,
        false,
        false,
        "",
        "",
        true,
        null);
  }

  static AptRequest of(Stanza stanza) {
    if (!stanza.text(Key.REQUEST).startsWith("EDSP 0.")) {
      throw stanza.error(Key.REQUEST, "a scenario starts with \"Request: EDSP 0.5\"");
    }
    stanza.require(Key.ARCHITECTURE);
    String architecture = stanza.text(Key.ARCHITECTURE);
    // apt also sends "Upgrade" when new packages are allowed, so it counts only from an old apt.
    boolean oldUpgrade = stanza.flag(Key.UPGRADE) && !stanza.has(Key.UPGRADE_ALL);
    return new AptRequest(
        true,
        architecture,
        names(stanza.text(Key.INSTALL), architecture),
        names(stanza.text(Key.REMOVE), architecture),
        stanza.flag(Key.UPGRADE_ALL) || oldUpgrade || stanza.flag(Key.DIST_UPGRADE),
        stanza.flag(Key.FORBID_NEW_INSTALL) || oldUpgrade,
        stanza.flag(Key.FORBID_REMOVE) || oldUpgrade,
        stanza.flag(Key.AUTOREMOVE),
        stanza.flag(Key.STRICT_PINNING) || !stanza.has(Key.STRICT_PINNING),
        stanza.text(Key.MACHINE),
        stanza.text(Key.PREFERENCES),
        true,
        null);
  }

  private static Set<String> names(String list, String architecture) {
    Set<String> names = new LinkedHashSet<>();
    for (String word : list.replace('\t', ' ').split(" ", -1)) {
      String name = word.endsWith(":all") ? word.substring(0, word.lastIndexOf(':')) : word;
      if (!name.isEmpty()) {
        names.add(name.contains(":") ? name : name + ":" + architecture);
      }
    }
    return names;
  }

  AptRequest relaxed(boolean pinning, boolean holds) {
    return new AptRequest(
        isForApt,
        architecture,
        install,
        remove,
        upgradeAll,
        forbidNew,
        forbidRemove,
        autoremove,
        strictPinning && !pinning,
        machine,
        preferences,
        honoursHolds && !holds,
        asked);
  }

  AptRequest asking(WishList wishes) {
    return new AptRequest(
        isForApt,
        architecture,
        Set.of(),
        Set.of(),
        false,
        false,
        false,
        false,
        strictPinning,
        machine,
        preferences,
        honoursHolds,
        wishes);
  }

  boolean isFullUpgrade() {
    return upgradeAll && !forbidNew && !forbidRemove;
  }

  /** apt asks for build dependencies through stand-in packages. */
  boolean isBuildDep() {
    for (String name : install) {
      if (name.startsWith("builddeps:")) {
        return true;
      }
    }
    return false;
  }
}
