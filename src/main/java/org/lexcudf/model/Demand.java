package org.lexcudf.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition on particular packages. Unlike the request, it ignores providers and does not count
 * for the criteria, so it can ask "what if" of a problem.
 *
 * @param present whether one of the packages must be installed, or else none
 * @param asked what the packages were chosen by, if by anything
 * @param standing whether it is a rule of the ecosystem, and no part of a question
 */
public record Demand(
    List<Integer> packages, boolean present, @Nullable Requirement asked, boolean standing) {
  public Demand(List<Integer> packages, boolean present) {
    this(packages, present, null, false);
  }

  /**
   * For a version that the requirement matches; a name without packages stands for its providers.
   */
  public static Demand of(Requirement requirement, Universe universe) {
    Set<Integer> named = new HashSet<>();
    for (Item item : requirement.alternatives()) {
      int name = universe.names().find(item.name());
      if (name != NameTable.ABSENT && universe.versionCount(name) > 0) {
        named.add(name);
      }
    }
    List<Integer> packages = new ArrayList<>();
    for (int pkg : Matches.packages(universe, requirement.alternatives())) {
      if (named.isEmpty() || isOwnMatch(requirement, pkg, universe)) {
        packages.add(pkg);
      }
    }
    return new Demand(packages, true, requirement, false);
  }

  private static boolean isOwnMatch(Requirement requirement, int pkg, Universe universe) {
    for (Item item : requirement.alternatives()) {
      if (item.relation().holds(universe.version(pkg), item.version())
          && item.name().equals(universe.nameText(pkg))) {
        return true;
      }
    }
    return false;
  }
}
