package org.lexcudf.ecosystem.p2.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.ecosystem.p2.metadata.Patch;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.ecosystem.p2.rules.UnitClause.Kind;
import org.lexcudf.model.Universe;

/** A unit's requirements in an environment, with the patches worked in. It is immutable. */
final class UnitClauses {
  final List<UnitClause> mandatory = new ArrayList<>();
  final List<UnitClause> optional = new ArrayList<>();
  final List<UnitClause> negative = new ArrayList<>();

  private final UnitIndex index;
  private final Unit unit;

  UnitClauses(int pkg, UnitIndex index) {
    this.index = index;
    this.unit = index.unit(pkg);
    List<Integer> patches = new ArrayList<>();
    for (int patch : index.patches) {
      if (index.isApplicable(patch) && patchOf(patch).appliesTo(unit)) {
        patches.add(patch);
      }
    }
    for (UnitRequirement requirement : unit.requirements()) {
      add(requirement, replacers(requirement, patches), Universe.NO_PACKAGE);
    }
    for (UnitRequirement requirement : index.environment.hostAndMeta(unit)) {
      add(requirement, List.of(), Universe.NO_PACKAGE);
    }
    for (int patch : patches) {
      patchOf(patch).additionsTo(unit).forEach(requirement -> add(requirement, List.of(), patch));
    }
    if (unit.patch() != null) {
      addOfPatch(unit.patch());
    }
    dropImplied();
  }

  private List<Integer> replacers(UnitRequirement requirement, List<Integer> patches) {
    return patches.isEmpty()
        ? List.of()
        : patches.stream()
            .filter(patch -> patchOf(patch).changeOf(requirement).isPresent())
            .toList();
  }

  /**
   * A non-greedy requirement says nothing new if every match of a greedy one meets it. Dropping it
   * spares many fragments from being judged with a slice of their own.
   */
  private void dropImplied() {
    List<UnitClause> all = List.copyOf(mandatory);
    mandatory.removeIf(
        clause ->
            !clause.requirement().greedy()
                && clause.requirement().strength() != UnitRequirement.Strength.NEGATIVE
                && all.stream().anyMatch(other -> implies(other, clause)));
  }

  private Patch patchOf(int pkg) {
    return requireNonNull(index.unit(pkg).patch());
  }

  private void add(UnitRequirement requirement, List<Integer> replacers, int patch) {
    if (!index.counts(requirement)) {
      return;
    }
    UnitClause clause =
        new UnitClause(
            requirement.greedy() ? Kind.MATCH : Kind.MATCH_IN_SLICE, requirement, replacers, patch);
    switch (requirement.strength()) {
      case NEGATIVE -> addExclusion(requirement, replacers);
      case OPTIONAL -> {
        if (requirement.greedy() && index.hasApplicableMatch(requirement.selector())) {
          optional.add(clause);
        }
      }
      case MANDATORY -> {
        mandatory.add(clause);
        if (!requirement.greedy() && index.hasApplicableMatch(requirement.selector())) {
          mandatory.add(new UnitClause(Kind.GREEDY_USER, requirement, replacers, patch));
        }
      }
    }
  }

  private void addExclusion(UnitRequirement requirement, List<Integer> replacers) {
    if (!replacers.isEmpty()) {
      mandatory.add(
          new UnitClause(Kind.LIFTED_EXCLUSION, requirement, replacers, Universe.NO_PACKAGE));
      return;
    }
    negative.add(new UnitClause(Kind.MATCH, requirement));
    if (requirement.selector().matches(unit)) {
      mandatory.add(new UnitClause(Kind.SELF_EXCLUSION, requirement));
    }
  }

  private void addOfPatch(Patch patch) {
    for (UnitRequirement requirement : patch.lifeCycle()) {
      if (!requirement.extendsSlice()) {
        add(requirement, List.of(), Universe.NO_PACKAGE);
      } else if (isMandatory(requirement)) {
        mandatory.add(new UnitClause(Kind.MATCH_IN_SLICE, requirement));
      }
    }
    for (Patch.Change change : patch.changes()) {
      if (change.to() != null
          && isMandatory(change.to())
          && !index.hasApplicableMatch(change.to().selector())) {
        mandatory.add(new UnitClause(Kind.UNMATCHED_CHANGE, change.to()));
      }
    }
  }

  private boolean isMandatory(UnitRequirement requirement) {
    return requirement.strength() == UnitRequirement.Strength.MANDATORY
        && index.counts(requirement);
  }

  private boolean implies(UnitClause greedy, UnitClause other) {
    int[] allowed = index.matches(other.requirement().selector());
    return !greedy.dependsOnSlice()
        && greedy.kind() == Kind.MATCH
        && greedy.patch() == Universe.NO_PACKAGE
        && Arrays.stream(index.matches(greedy.requirement().selector()))
            .allMatch(match -> Arrays.binarySearch(allowed, match) >= 0);
  }
}
