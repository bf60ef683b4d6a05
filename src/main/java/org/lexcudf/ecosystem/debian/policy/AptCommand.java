package org.lexcudf.ecosystem.debian.policy;

import com.google.common.collect.Sets;
import java.util.Set;
import org.lexcudf.ecosystem.debian.archive.Deb;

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
    BUILD_DEP
  }

  public boolean has(Switch wanted) {
    return switches.contains(wanted);
  }

  AptCommand upgradingAll() {
    return new AptCommand(
        Sets.union(switches, Set.of(Switch.UPGRADE_ALL)).immutableCopy(), leftOut);
  }

  boolean isFullUpgrade() {
    return has(Switch.UPGRADE_ALL) && !has(Switch.FORBID_NEW) && !has(Switch.FORBID_REMOVE);
  }

  boolean leavesOut(Deb deb) {
    return !leftOut.isEmpty() && leftOut.contains(deb.listing().qualifiedName());
  }
}
