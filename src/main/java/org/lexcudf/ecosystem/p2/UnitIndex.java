package org.lexcudf.ecosystem.p2;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lexcudf.base.IntList;

/** All units, numbered as their packages are, and the matches of requirements among them. */
final class UnitIndex {
  final Environment environment;
  final List<Unit> units;
  final List<Integer> patches = new ArrayList<>();
  private final BitSet applicable = new BitSet();
  private final Map<String, IntList> byCapabilityName = new HashMap<>();
  private final Map<Selector, int[]> matches = Collections.synchronizedMap(new IdentityHashMap<>());

  /** The units are distinct. */
  UnitIndex(List<Unit> units, Environment environment) {
    this.units = units;
    this.environment = environment;
    for (int pkg = 0; pkg < units.size(); pkg++) {
      Unit unit = units.get(pkg);
      applicable.set(pkg, environment.passes(unit.filter));
      if (unit.patch != null) {
        patches.add(pkg);
      }
      for (Capability capability : unit.capabilities) {
        IntList providers =
            byCapabilityName.computeIfAbsent(capability.name(), name -> new IntList(1));
        if (providers.size() == 0 || providers.get(providers.size() - 1) != pkg) {
          providers.add(pkg);
        }
      }
    }
  }

  Unit unit(int pkg) {
    return units.get(pkg);
  }

  /** Whether the unit's filter passes. */
  boolean isApplicable(int pkg) {
    return applicable.get(pkg);
  }

  boolean counts(UnitRequirement requirement) {
    return environment.passes(requirement.filter());
  }

  /** In ascending order, and whatever their filters say. */
  int[] matches(Selector selector) {
    return matches.computeIfAbsent(selector, this::search);
  }

  private int[] search(Selector selector) {
    IntList candidates =
        selector instanceof Selector.Named named
            ? byCapabilityName.getOrDefault(named.name(), new IntList(0))
            : null;
    IntList found = new IntList(1);
    for (int i = 0; i < (candidates == null ? units.size() : candidates.size()); i++) {
      int pkg = candidates == null ? i : candidates.get(i);
      if (selector.matches(units.get(pkg))) {
        found.add(pkg);
      }
    }
    return found.toArray();
  }

  /** The units that provide a capability of the name, in any version. */
  int[] offering(Selector.Named named) {
    return search(new Selector.Named(named.namespace(), named.name(), VersionRange.ALL));
  }

  /** The package that stands for a patch's being absent. They follow the units. */
  int absenceOf(int patch) {
    return units.size() + Collections.binarySearch(patches, patch);
  }

  /** The patch whose absence a package stands for. */
  int absentIn(int pkg) {
    return patches.get(pkg - units.size());
  }

  /** What p2's slicer reaches from some units, those included. */
  BitSet closure(BitSet roots, boolean withMeta) {
    BitSet members = (BitSet) roots.clone();
    IntList queue = IntList.of(roots.stream().filter(this::isApplicable).toArray());
    for (int i = 0; i < queue.size(); i++) {
      for (UnitRequirement requirement : followed(unit(queue.get(i)), withMeta)) {
        if (requirement.pulls() && counts(requirement)) {
          for (int match : matches(requirement.selector())) {
            if (isApplicable(match) && !members.get(match)) {
              members.set(match);
              queue.add(match);
            }
          }
        }
      }
    }
    return members;
  }

  /** The requirements that a unit may bring into the slice. */
  List<UnitRequirement> followed(Unit unit, boolean withMeta) {
    List<UnitRequirement> all = new ArrayList<>(unit.requirements);
    all.addAll(withMeta ? environment.hostAndMeta(unit) : unit.hostRequirements);
    if (unit.patch != null) {
      unit.patch.changes().stream()
          .flatMap(change -> Stream.ofNullable(change.to()))
          .forEach(all::add);
    }
    return all;
  }
}
