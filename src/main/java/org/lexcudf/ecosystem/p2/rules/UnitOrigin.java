package org.lexcudf.ecosystem.p2.rules;

import java.util.List;
import java.util.Map;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;

/** Where the clauses of units come from. */
public sealed interface UnitOrigin extends Origin {
  /** What a clause asks of a requirement. */
  enum Role {
    /** A match, or for a conflict none. */
    MATCH,

    /** A unit that greedily requires a match, which the requirement itself does not. */
    GREEDY_USER,

    /** A match for the units that the owner, a patch, gives the requirement to. */
    MATCH_FOR_PATCHED,

    /** A patch that replaces the requirement, which excludes its matches. */
    LIFTING_PATCH
  }

  /**
   * A requirement as a unit or a patch states it.
   *
   * @param replacers the patches under which it no longer binds
   */
  record Stated(UnitIndex index, UnitRequirement requirement, Role role, List<Integer> replacers)
      implements UnitOrigin {
    @Override
    public String text() {
      return role == Role.GREEDY_USER ? requirement.selector().toString() : requirement.toString();
    }

    /** Only the names of units and bundles are ids; any other stands with its namespace. */
    @Override
    public List<String> names() {
      if (role == Role.LIFTING_PATCH) {
        return List.of();
      } else if (requirement.selector() instanceof Selector.Named named) {
        boolean isId =
            named.namespace().equals(Capability.UNIT)
                || named.namespace().equals(Capability.BUNDLE);
        return List.of(isId ? named.name() : named.namespace() + "/" + named.name());
      }
      return List.of(requirement.selector().toString());
    }

    @Override
    public boolean findsTooOld(int pkg) {
      return !(requirement.selector() instanceof Selector.Named named)
          || index.unit(pkg).version().compareTo(named.range().low()) <= 0;
    }

    @Override
    public List<NearMiss> nearMisses() {
      return role == Role.LIFTING_PATCH ? List.of() : index.nearMisses(requirement.selector());
    }
  }

  /**
   * The unit's filter is false in the environment.
   *
   * @param values what the environment has for each key that the filter tests, or empty if it is
   *     unset
   */
  record FalseFilter(LdapFilter filter, Map<String, String> values)
      implements UnitOrigin, Origin.Ban {}

  /** The unit matches a requirement by which it excludes all matches. */
  record ExcludesItself(UnitRequirement requirement) implements UnitOrigin, Origin.Ban {}

  /** The unit needs a match without bringing one in, and nothing else brings one in. */
  record NotBroughtIn(Selector selector) implements UnitOrigin, Origin.Ban {}
}
