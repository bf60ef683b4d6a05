package org.lexcudf.ecosystem.p2.rules;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.ecosystem.p2.rules.UnitClause.Kind;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.Origin;

/** Where the clauses of units come from. */
sealed interface UnitOrigin extends Origin {

  /**
   * A requirement as a unit or a patch states it.
   *
   * @param replacers the patches under which it no longer binds
   */
  record Stated(UnitIndex index, UnitRequirement requirement, Kind kind, List<Integer> replacers)
      implements UnitOrigin {
    @Override
    public String text() {
      return kind == Kind.GREEDY_USER ? requirement.selector().toString() : requirement.toString();
    }

    @Override
    public String phrase(String shown, IntFunction<String> label) {
      String object =
          switch (kind) {
            case MATCH, MATCH_IN_SLICE, SELF_EXCLUSION -> shown;
            case GREEDY_USER -> "a unit that asks greedily for " + shown;
            case UNMATCHED_CHANGE -> shown + " for the units that it patches";
            case LIFTED_EXCLUSION -> "a patch that lifts its exclusion of " + shown;
          };
      return replacers.isEmpty() || kind == Kind.LIFTED_EXCLUSION
          ? object
          : object
              + " (or else the patch "
              + Printable.shortened(Lists.transform(replacers, label::apply), " or ")
              + ")";
    }

    /** Only the names of units and bundles are ids; any other stands with its namespace. */
    @Override
    public List<String> names() {
      if (kind == Kind.LIFTED_EXCLUSION) {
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
      return kind == Kind.LIFTED_EXCLUSION ? List.of() : index.nearMisses(requirement.selector());
    }
  }

  /**
   * The unit's filter is false in the environment.
   *
   * @param values what the environment has for each key that the filter tests, or empty if it is
   *     unset
   */
  record FalseFilter(LdapFilter filter, Map<String, String> values)
      implements UnitOrigin, Origin.Ban {
    @Override
    public String reason() {
      List<String> settings = new ArrayList<>();
      values.forEach(
          (key, value) -> settings.add(value.isEmpty() ? "no " + key : key + "=" + value));
      return Printable.of(
          "its filter "
              + filter
              + " is false here; the environment has "
              + Printable.listed(settings, 4));
    }
  }

  /** The unit matches a requirement by which it excludes all matches. */
  record ExcludesItself(UnitRequirement requirement) implements UnitOrigin, Origin.Ban {
    @Override
    public String reason() {
      return Printable.of("it excludes " + requirement + ", and is a match itself");
    }
  }

  /** The unit needs a match without bringing one in, and nothing else brings one in. */
  record NotBroughtIn(Selector selector) implements UnitOrigin, Origin.Ban {
    @Override
    public String reason() {
      return "it " + verdict();
    }

    /** The unit could be installed along with others, so this does not call it uninstallable. */
    @Override
    public String verdict() {
      return Printable.of(
          "requires " + selector + " without bringing it in, and nothing else does");
    }
  }
}
