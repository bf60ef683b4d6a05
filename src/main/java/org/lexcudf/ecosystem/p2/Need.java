package org.lexcudf.ecosystem.p2;

import java.util.List;
import org.lexcudf.model.Universe;

/**
 * One clause of a unit. Which clauses a unit has does not depend on the request; which units meet
 * them may.
 *
 * @param replacers the patches under which it no longer holds
 * @param patch the one under which alone it holds, or {@link Universe#NO_PACKAGE}
 */
record Need(Kind kind, UnitRequirement requirement, List<Integer> replacers, int patch) {
  /** What meets it. */
  enum Kind {
    /** A match. */
    MATCH,
    /** A match that is in the slice, which the requirement itself does not extend. */
    MATCH_IN_SLICE,
    /** A unit whose greedy requirement brings in a match of this non-greedy one. */
    BRINGER,
    /** Nothing: a patch's new requirement has no match. It holds if it is in use in the slice. */
    LOST_TARGET,
    /** Nothing: the unit matches what it excludes. */
    SELF_EXCLUSION
  }

  Need(Kind kind, UnitRequirement requirement) {
    this(kind, requirement, List.of(), Universe.NO_PACKAGE);
  }

  boolean dependsOnSlice() {
    return (kind != Kind.MATCH && kind != Kind.SELF_EXCLUSION) || !replacers.isEmpty();
  }
}
