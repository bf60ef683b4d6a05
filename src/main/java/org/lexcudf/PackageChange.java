package org.lexcudf;

import java.util.List;
import org.lexcudf.cudf.CudfSpelling;
import org.lexcudf.model.Change;
import org.lexcudf.model.Universe;

/**
 * What a solution does to one name, in CUDF's names and version numbers. A {@link PackageAction}
 * has the ecosystem's own.
 *
 * @param before the versions that were installed, lowest first
 * @param after the versions that are installed in the solution, lowest first
 */
public record PackageChange(String name, Kind kind, List<Long> before, List<Long> after) {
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
    /** No version of it is left. */
    REMOVE
  }

  static PackageChange of(Universe universe, Change change) {
    return new PackageChange(
        CudfSpelling.name(universe, universe.versionAt(change.name(), 0)),
        Kind.valueOf(change.kind().name()),
        change.before().stream().map(universe::version).toList(),
        change.after().stream().map(universe::version).toList());
  }
}
