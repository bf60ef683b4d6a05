package org.lexcudf;

/** What can become of a name. A {@link PackageAction} says which of these a solution does. */
public final class PackageChange {
  /** Where several versions of a name are installed together, the highest decides. */
  public enum Kind {
    /** The name is new. */
    INSTALL,
    /** Its highest version rises. */
    UPGRADE,
    /** Its highest version falls. */
    DOWNGRADE,
    /** Its highest version stays, and lower ones come or go. */
    ADJUST,
    /** No version of it is left, and a package of another name takes its place. */
    REPLACE,
    /** No version of it is left. */
    REMOVE
  }

  private PackageChange() {}
}
