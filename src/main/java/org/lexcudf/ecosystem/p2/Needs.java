package org.lexcudf.ecosystem.p2;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.model.Universe;

/**
 * A unit's requirements in an environment, with the patches worked in. It is not changed once made.
 */
final class Needs {
  final List<Need> mandatory = new ArrayList<>();
  final List<Need> optional = new ArrayList<>();
  final List<Need> negative = new ArrayList<>();

  private final UnitIndex index;
  private final Unit unit;

  Needs(int pkg, UnitIndex index) {
    this.index = index;
    this.unit = index.unit(pkg);
    List<Integer> patches = new ArrayList<>();
    for (int patch : index.patches) {
      if (index.isApplicable(patch) && patchOf(patch).appliesTo(unit)) {
        patches.add(patch);
      }
    }
    for (UnitRequirement requirement : unit.requirements) {
      add(
          requirement,
          patches.isEmpty()
              ? List.of()
              : patches.stream()
                  .filter(patch -> patchOf(patch).changeOf(requirement).isPresent())
                  .toList(),
          Universe.NO_PACKAGE);
    }
    for (UnitRequirement requirement : index.environment.hostAndMeta(unit)) {
      add(requirement, List.of(), Universe.NO_PACKAGE);
    }
    for (int patch : patches) {
      patchOf(patch).additionsTo(unit).forEach(requirement -> add(requirement, List.of(), patch));
    }
    if (unit.patch != null) {
      addOfPatch(unit.patch);
    }
    // Many fragments need some bundle, non-greedily, beside the very bundle that they are for.
    List<Need> all = List.copyOf(mandatory);
    mandatory.removeIf(
        need ->
            !need.requirement().greedy()
                && need.kind() != Need.Kind.SELF_EXCLUSION
                && all.stream().anyMatch(other -> implies(other, need)));
  }

  private Patch patchOf(int pkg) {
    return requireNonNull(index.unit(pkg).patch);
  }

  private boolean hasMatch(UnitRequirement requirement) {
    return Arrays.stream(index.matches(requirement.selector())).anyMatch(index::isApplicable);
  }

  private void add(UnitRequirement requirement, List<Integer> replacers, int patch) {
    if (!index.counts(requirement)) {
      return;
    }
    Need need =
        new Need(
            requirement.greedy() ? Need.Kind.MATCH : Need.Kind.MATCH_IN_SLICE,
            requirement,
            replacers,
            patch);
    switch (requirement.strength()) {
      case NEGATIVE -> {
        negative.add(new Need(Need.Kind.MATCH, requirement));
        if (requirement.selector().matches(unit)) {
          mandatory.add(new Need(Need.Kind.SELF_EXCLUSION, requirement));
        }
      }
      case OPTIONAL -> {
        if (requirement.greedy() && hasMatch(requirement)) {
          optional.add(need);
        }
      }
      case MANDATORY -> {
        mandatory.add(need);
        if (!requirement.greedy() && hasMatch(requirement)) {
          mandatory.add(new Need(Need.Kind.BRINGER, requirement, replacers, patch));
        }
      }
    }
  }

  private void addOfPatch(Patch patch) {
    for (UnitRequirement requirement : patch.lifeCycle()) {
      if (!requirement.pulls()) {
        add(requirement, List.of(), Universe.NO_PACKAGE);
      } else if (isMandatory(requirement)) {
        mandatory.add(new Need(Need.Kind.MATCH_IN_SLICE, requirement));
      }
    }
    for (Patch.Change change : patch.changes()) {
      if (change.to() != null && isMandatory(change.to()) && !hasMatch(change.to())) {
        mandatory.add(new Need(Need.Kind.LOST_TARGET, change.to()));
      }
    }
  }

  private boolean isMandatory(UnitRequirement requirement) {
    return requirement.strength() == UnitRequirement.Strength.MANDATORY
        && index.counts(requirement);
  }

  private boolean implies(Need greedy, Need other) {
    int[] allowed = index.matches(other.requirement().selector());
    return !greedy.dependsOnSlice()
        && greedy.kind() == Need.Kind.MATCH
        && greedy.patch() == Universe.NO_PACKAGE
        && Arrays.stream(index.matches(greedy.requirement().selector()))
            .allMatch(match -> Arrays.binarySearch(allowed, match) >= 0);
  }
}
