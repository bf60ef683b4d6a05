package org.lexcudf.ecosystem.p2.rules;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Patch;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement.Strength;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;

/** Checks an installation against p2's rules as the units state them, apart from their clauses. */
final class UnitInspection extends Inspection {
  private final UnitIndex index;

  /** If there are none, nothing has to be brought in. */
  private final BitSet roots;

  private final List<Integer> members;
  private final List<Patch> patches = new ArrayList<>();
  private final ListMultimap<Integer, Integer> byId = ArrayListMultimap.create();

  /** The members by the name of a capability, and then by its version. */
  private final Map<String, NavigableMap<UnitVersion, List<Integer>>> providers = new HashMap<>();

  private final Supplier<List<Unit>> brought = Suppliers.memoize(this::findBrought);
  private final Map<Selector, Integer> knownMatches =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Selector, Boolean> knownBrought =
      Collections.synchronizedMap(new IdentityHashMap<>());

  UnitInspection(Universe universe, Installation installation, UnitIndex index, BitSet roots) {
    super(universe, installation);
    this.index = index;

    this.roots = roots;
    this.members = Ints.asList(installation.packages());
    for (int pkg : members) {
      Unit unit = index.unit(pkg);
      if (unit.patch() != null) {
        patches.add(unit.patch());
      }
      byId.put(universe.nameOf(pkg), pkg);
      for (Capability capability : unit.capabilities()) {
        providers
            .computeIfAbsent(capability.name(), unused -> new TreeMap<>())
            .computeIfAbsent(capability.version(), unused -> new ArrayList<>(1))
            .add(pkg);
      }
    }
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    Unit unit = index.unit(pkg);
    if (index.hasVanished(pkg)) {
      faults.add(new Fault.Banned(pkg, new Origin.Vanished()));
    } else if (!index.environment.passes(unit.filter())) {
      faults.add(new Fault.Banned(pkg, index.falseFilter(pkg)));
    }
    if (unit.singleton()) {
      for (int other : byId.get(universe.nameOf(pkg))) {
        if (other != pkg) {
          faults.add(new Fault.Conflict(pkg, new Origin.OtherVersions(unit.id()), other));
        }
      }
    }
    for (UnitRequirement requirement : inForce(unit)) {
      check(pkg, requirement, faults);
    }
  }

  private void check(int pkg, UnitRequirement requirement, List<Fault> faults) {
    Selector selector = requirement.selector();
    int match = knownMatches.computeIfAbsent(selector, this::findMatch);
    if (requirement.strength() == Strength.NEGATIVE) {
      if (match != Universe.NO_PACKAGE) {
        faults.add(new Fault.Conflict(pkg, stated(requirement), match));
      }
    } else if (match == Universe.NO_PACKAGE) {
      faults.add(new Fault.Unmet(pkg, stated(requirement)));
    } else if (!requirement.greedy()
        && !roots.isEmpty()
        && !knownBrought.computeIfAbsent(selector, this::isBrought)) {
      faults.add(new Fault.Banned(pkg, new UnitOrigin.NotBroughtIn(selector)));
    }
  }

  private Origin stated(UnitRequirement requirement) {
    return new UnitOrigin.Stated(index, requirement, UnitClause.Kind.MATCH, List.of());
  }

  /** The mandatory and negative requirements of a unit, once the installed patches are applied. */
  private List<UnitRequirement> inForce(Unit unit) {
    List<UnitRequirement> requirements = new ArrayList<>(unit.requirements());
    List<UnitRequirement> others = new ArrayList<>(index.environment.hostAndMeta(unit));
    for (Patch patch : patches) {
      if (patch.appliesTo(unit)) {
        requirements.removeIf(requirement -> patch.changeOf(requirement).isPresent());
        others.addAll(patch.additionsTo(unit));
      }
    }
    requirements.addAll(others);
    requirements.addAll(lifeCycleOf(unit));
    requirements.removeIf(
        requirement ->
            requirement.strength() == Strength.OPTIONAL
                || !index.environment.passes(requirement.filter()));
    return requirements;
  }

  private static List<UnitRequirement> lifeCycleOf(Unit unit) {
    Patch patch = unit.patch();
    return patch == null ? List.of() : patch.lifeCycle();
  }

  private int findMatch(Selector selector) {
    Iterable<Integer> possible = members;
    if (selector instanceof Selector.Named named) {
      NavigableMap<UnitVersion, List<Integer>> versions = providers.get(named.name());
      possible =
          versions == null ? List.of() : Iterables.concat(named.range().within(versions).values());
    }
    for (int pkg : possible) {
      if (selector.matches(index.unit(pkg))) {
        return pkg;
      }
    }
    return Universe.NO_PACKAGE;
  }

  private boolean isBrought(Selector selector) {
    return brought.get().stream().anyMatch(selector::matches);
  }

  /** The roots, and the matches of greedy requirements that are optional or may be in force. */
  private List<Unit> findBrought() {
    BitSet owners = index.closure(roots, true);
    owners.or(installation.toBitSet());
    BitSet found = (BitSet) roots.clone();
    for (int pkg : owners.stream().toArray()) {
      Unit unit = index.unit(pkg);
      boolean mayBeInForce = installation.contains(pkg) || unit.patch() != null;
      for (UnitRequirement requirement :
          Iterables.concat(index.followed(unit, true), lifeCycleOf(unit))) {
        if (requirement.extendsSlice()
            && (mayBeInForce || requirement.strength() == Strength.OPTIONAL)) {
          Arrays.stream(index.matches(requirement.selector())).forEach(found::set);
        }
      }
    }
    return found.stream().mapToObj(index::unit).toList();
  }
}
