package org.lexcudf.ecosystem.p2;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Installation;

/** Checks an installation against p2's rules as the units state them, apart from their clauses. */
final class UnitRules {
  private final UnitIndex index;
  private final Environment environment;
  private final List<Unit> installed;
  private final List<Unit> patches;
  private final ListMultimap<String, Unit> byCapabilityName = ArrayListMultimap.create();
  private final IdentityHashMap<Selector, Boolean> met = new IdentityHashMap<>();
  private final List<String> faults = new ArrayList<>();

  UnitRules(UnitIndex index, Installation solution) {
    this.index = index;
    this.environment = index.environment;
    this.installed =
        Arrays.stream(solution.packages())
            .filter(pkg -> pkg < index.units.size())
            .mapToObj(index::unit)
            .toList();
    this.patches = installed.stream().filter(unit -> unit.patch != null).toList();
    installed.forEach(
        unit ->
            unit.capabilities.forEach(capability -> byCapabilityName.put(capability.name(), unit)));
  }

  /** One sentence for each. Without roots, nothing has to be brought in. */
  List<String> faults(BitSet roots) {
    ListMultimap<String, Unit> byId = Multimaps.index(installed, unit -> unit.id);
    Supplier<List<Unit>> brought = Suppliers.memoize(() -> brought(roots));
    IdentityHashMap<Selector, Boolean> isBrought = new IdentityHashMap<>();
    for (Unit unit : installed) {
      if (!environment.passes(unit.filter)) {
        faults.add(unit + " is installed, but its filter is false");
      }
      if (unit.singleton && byId.get(unit.id).size() > 1) {
        faults.add(unit + " is a singleton, but another version is installed");
      }
      for (UnitRequirement requirement : inForce(unit)) {
        boolean negative = requirement.strength() == UnitRequirement.Strength.NEGATIVE;
        if (isMet(requirement.selector()) == negative) {
          fail(unit, requirement, negative ? "a match is installed" : "no match is installed");
        } else if (!negative
            && !requirement.greedy()
            && !roots.isEmpty()
            && !isBrought.computeIfAbsent(
                requirement.selector(),
                selector -> brought.get().stream().anyMatch(selector::matches))) {
          fail(unit, requirement, "nothing asks for a match greedily");
        }
      }
    }
    return faults;
  }

  private void fail(Unit unit, UnitRequirement requirement, String fault) {
    faults.add(
        unit
            + (requirement.strength() == UnitRequirement.Strength.NEGATIVE
                ? " excludes "
                : " requires ")
            + Printable.of(requirement.toString())
            + ", but "
            + fault);
  }

  private List<UnitRequirement> inForce(Unit unit) {
    List<UnitRequirement> requirements = new ArrayList<>(unit.requirements);
    List<UnitRequirement> others = new ArrayList<>(environment.hostAndMeta(unit));
    for (Unit other : patches) {
      Patch patch = requireNonNull(other.patch);
      if (patch.appliesTo(unit)) {
        requirements.removeIf(requirement -> patch.changeOf(requirement).isPresent());
        others.addAll(patch.additionsTo(unit));
      }
    }
    requirements.addAll(others);
    requirements.addAll(unit.patch == null ? List.of() : unit.patch.lifeCycle());
    requirements.removeIf(
        requirement ->
            requirement.strength() == UnitRequirement.Strength.OPTIONAL
                || !environment.passes(requirement.filter()));
    return requirements;
  }

  private boolean isMet(Selector selector) {
    return met.computeIfAbsent(
        selector,
        unused -> {
          for (Unit unit :
              selector instanceof Selector.Named named
                  ? byCapabilityName.get(named.name())
                  : installed) {
            if (selector.matches(unit)) {
              return true;
            }
          }
          return false;
        });
  }

  /** The roots, and the matches of greedy requirements that are optional or may be in force. */
  private List<Unit> brought(BitSet roots) {
    Set<Unit> present = new HashSet<>(installed);
    BitSet slice = index.closure(roots, true);
    BitSet brought = (BitSet) roots.clone();
    for (int pkg = 0; pkg < index.units.size(); pkg++) {
      Unit unit = index.unit(pkg);
      if (present.contains(unit) || slice.get(pkg)) {
        for (UnitRequirement requirement :
            Iterables.concat(
                index.followed(unit, true),
                unit.patch == null ? List.of() : unit.patch.lifeCycle())) {
          if (requirement.pulls()
              && (present.contains(unit)
                  || unit.patch != null
                  || requirement.strength() == UnitRequirement.Strength.OPTIONAL)) {
            Arrays.stream(index.matches(requirement.selector())).forEach(brought::set);
          }
        }
      }
    }
    return brought.stream().mapToObj(index::unit).toList();
  }
}
