package org.lexcudf.ecosystem.debian.archive;

import org.lexcudf.model.parts.Keep;

/** What keeps an installed package on a Debian system. */
public final class DebianKeeps {
  public static final Keep HOLD = new Keep(Keep.Extent.VERSION, "Hold: yes");
  public static final Keep ESSENTIAL = new Keep(Keep.Extent.PACKAGE, "Essential: yes");
  public static final Keep PROTECTED = new Keep(Keep.Extent.PACKAGE, "Protected: yes");
  public static final Keep FORBID_REMOVE = new Keep(Keep.Extent.PACKAGE, "Forbid-Remove: yes");

  private DebianKeeps() {}
}
