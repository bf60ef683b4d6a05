package org.lexcudf.ecosystem.debian.system;

import java.util.EnumSet;
import java.util.Set;
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.model.request.Request;

/**
 * What apt was told to do, besides the names to install and remove.
 *
 * @param leftOut the packages, as "name:architecture", that are not installed and must not come
 */
public record AptCommand(Set<Switch> switches, Set<String> leftOut) {
  /** The command behind a request of the user's own, which has only names. */
  public static final AptCommand PLAIN = new AptCommand(Set.of(), Set.of());

  /** What a command does or forbids for all packages. */
  public enum Switch {
    UPGRADE_ALL,
    FORBID_NEW,
    FORBID_REMOVE,
    AUTOREMOVE,
    BUILD_DEP,
    NO_RECOMMENDS
  }

  public boolean has(Switch wanted) {
    return switches.contains(wanted);
  }

  /** The command with the switches that a request adds. */
  public AptCommand asIn(Request request) {
    Set<Switch> all = EnumSet.noneOf(Switch.class);
    all.addAll(switches);
    if (request.upgradeAll()) {
      all.add(Switch.UPGRADE_ALL);
    }
    if (request.modes().contains(Request.Mode.AUTOREMOVE)) {
      all.add(Switch.AUTOREMOVE);
    }
    if (request.modes().contains(Request.Mode.NO_RECOMMENDS)) {
      all.add(Switch.NO_RECOMMENDS);
    }
    return new AptCommand(all, leftOut);
  }

  public boolean isFullUpgrade() {
    return has(Switch.UPGRADE_ALL) && !has(Switch.FORBID_NEW) && !has(Switch.FORBID_REMOVE);
  }

  public boolean leavesOut(Deb deb) {
    return !leftOut.isEmpty() && leftOut.contains(deb.listing().qualifiedName());
  }
}
