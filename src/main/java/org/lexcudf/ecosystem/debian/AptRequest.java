package org.lexcudf.ecosystem.debian;

import java.util.LinkedHashSet;
import java.util.Set;

/** The first stanza of a scenario. Names are "name:architecture". */
record AptRequest(
    String architecture,
    Set<String> install,
    Set<String> remove,
    boolean upgradeAll,
    boolean forbidNew,
    boolean forbidRemove,
    boolean autoremove,
    boolean strictPinning) {

  /** For a bare list of packages. */
  static AptRequest none(String architecture) {
    return new AptRequest(architecture, Set.of(), Set.of(), false, false, false, false, false);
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
        architecture,
        names(stanza.text(Key.INSTALL), architecture),
        names(stanza.text(Key.REMOVE), architecture),
        stanza.flag(Key.UPGRADE_ALL) || oldUpgrade || stanza.flag(Key.DIST_UPGRADE),
        stanza.flag(Key.FORBID_NEW_INSTALL) || oldUpgrade,
        stanza.flag(Key.FORBID_REMOVE) || oldUpgrade,
        stanza.flag(Key.AUTOREMOVE),
        stanza.flag(Key.STRICT_PINNING) || !stanza.has(Key.STRICT_PINNING));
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
}
