package org.lexcudf.ecosystem.p2.rules;

import java.util.List;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.model.Universe;

/**
 * One clause of a unit. Which clauses a unit has does not depend on the request; which units meet
 * them may.
 *
 * @param replacers the patches under which it no longer binds
 * @param patch the one under which alone it binds, or {@link Universe#NO_PACKAGE}
 */
record UnitClause(Kind kind, UnitRequirement requirement, List<Integer> replacers, int patch) {
  /** What meets the clause. */
  enum Kind {
    /** A match. */
    MATCH,
    /** A match that is in the slice, which the requirement itself does not extend. */
    MATCH_IN_SLICE,
    /** A unit that greedily requires a match of this non-greedy requirement. */
    GREEDY_USER,
    /**
     * Nothing, as a patch's new requirement has no match. It binds only if the slice has a unit
     * that gets it.
     */
    UNMATCHED_CHANGE,
    /** Nothing, as the unit matches what it excludes. */
    SELF_EXCLUSION,
    /**
     * One of the replacers. It binds if a match of the requirement, which excludes its matches, is
     * installed.
     */
    LIFTED_EXCLUSION
  }

  UnitClause(Kind kind, UnitRequirement requirement) {
    this(kind, requirement, List.of(), Universe.NO_PACKAGE);
  }

  boolean dependsOnSlice() {
    return (kind != Kind.MATCH && kind != Kind.SELF_EXCLUSION) || !replacers.isEmpty();
  }
}
