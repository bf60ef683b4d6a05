package org.lexcudf.ecosystem.p2.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lexcudf.base.IntList;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.expression.VersionRange;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.Selector.Named;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;
import org.lexcudf.model.NearMiss;
import org.lexcudf.model.NearMiss.Mismatch;

/** All units, numbered as their packages are, and the matches of requirements among them. */
public final class UnitIndex {
  public final Environment environment;
  private final List<Unit> units;
  final List<Integer> patches = new ArrayList<>();
  private final BitSet applicable = new BitSet();
  final CapabilityIndex capabilities;
  private final Map<Selector, int[]> matches = Collections.synchronizedMap(new IdentityHashMap<>());

  /** The units from this one on only stand for locked ones that are no longer listed. */
  private final int firstVanished;

  /** No two of the units may have the same id and version. */
  public UnitIndex(List<Unit> units, int firstVanished, Environment environment) {
    this.firstVanished = firstVanished;
    this.units = units;
    this.environment = environment;
    this.capabilities = new CapabilityIndex(units);
    for (int pkg = 0; pkg < units.size(); pkg++) {
      Unit unit = units.get(pkg);
      applicable.set(pkg, environment.passes(unit.filter()));
      if (unit.patch() != null) {
        patches.add(pkg);
      }
    }
  }

  public List<Unit> units() {
    return units;
  }

  public Unit unit(int pkg) {
    return units.get(pkg);
  }

  /** Whether the unit's filter passes. */
  public boolean isApplicable(int pkg) {
    return applicable.get(pkg);
  }

  public boolean hasVanished(int pkg) {
    return pkg >= firstVanished;
  }

  boolean hasApplicableMatch(Selector selector) {
    return Arrays.stream(matches(selector)).anyMatch(this::isApplicable);
  }

  boolean counts(UnitRequirement requirement) {
    return environment.passes(requirement.filter());
  }

  /** The units that a selector means, in ascending order, even those whose filter is false. */
  int[] matches(Selector selector) {
    return matches.computeIfAbsent(selector, this::search);
  }

  int[] search(Selector selector) {
    IntList found = new IntList(1);
    for (int pkg : possibleMatches(selector)) {
      if (selector.matches(units.get(pkg))) {
        found.add(pkg);
      }
    }
    return found.toArray();
  }

  private int[] possibleMatches(Selector selector) {
    if (selector instanceof Named named) {
      return capabilities.possibleMatches(named);
    }
    return IntStream.range(0, units.size()).toArray();
  }

  /** The units that provide what a selector names, but in another version or other attributes. */
  List<NearMiss> nearMisses(Selector selector) {
    if (selector instanceof Named named) {
      Named any = new Named(named.namespace(), named.name(), VersionRange.ALL);
      return misses(named, possibleMatches(any), any::matches, Mismatch.VERSION);
    } else if (selector instanceof Selector.Filtered filtered) {
      String namespace = filtered.namespace();
      Predicate<Capability> isNamed =
          capability ->
              capability.namespace().equals(namespace)
                  && filtered.filter().mentions(namespace, capability.name());
      return misses(filtered, possibleMatches(filtered), isNamed, Mismatch.FILTER);
    }
    return List.of();
  }

  private List<NearMiss> misses(
      Selector exact, int[] possible, Predicate<Capability> isNear, Mismatch mismatch) {
    List<NearMiss> misses = new ArrayList<>();
    for (int pkg : possible) {
      List<Capability> near = unit(pkg).capabilities().stream().filter(isNear).toList();
      if (!near.isEmpty() && !exact.matches(unit(pkg))) {
        String offered = mismatch == Mismatch.VERSION ? versions(near) : namesAndVersions(near);
        misses.add(new NearMiss(pkg, mismatch, offered));
      }
    }
    return misses;
  }

  /** Such as "JavaSE 1.0.0..11.0.0". */
  private static String namesAndVersions(List<Capability> offers) {
    return Multimaps.asMap(Multimaps.index(offers, Capability::name)).entrySet().stream()
        .map(name -> name.getKey() + " " + versions(name.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String versions(List<Capability> offers) {
    List<UnitVersion> sorted =
        offers.stream().map(Capability::version).distinct().sorted().toList();
    return sorted.get(0) + (sorted.size() == 1 ? "" : ".." + Iterables.getLast(sorted));
  }

  /** The ban of a unit that is not applicable. */
  UnitOrigin.FalseFilter falseFilter(int pkg) {
    LdapFilter filter = requireNonNull(unit(pkg).filter());
    return new UnitOrigin.FalseFilter(filter, environment.valuesFor(filter));
  }

  /** The given units, and all that p2's slicer reaches from them. */
  public BitSet closure(BitSet roots, boolean withMeta) {
    BitSet members = (BitSet) roots.clone();
    IntList queue = IntList.of(roots.stream().filter(this::isApplicable).toArray());
    Set<Selector> seen = Sets.newIdentityHashSet();
    for (int i = 0; i < queue.size(); i++) {
      for (UnitRequirement requirement : followed(unit(queue.get(i)), withMeta)) {
        if (requirement.extendsSlice() && counts(requirement) && seen.add(requirement.selector())) {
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
    List<UnitRequirement> all = new ArrayList<>(unit.requirements());
    all.addAll(withMeta ? environment.hostAndMeta(unit) : unit.hostRequirements());
    if (unit.patch() != null) {
      unit.patch().changes().stream()
          .flatMap(change -> Stream.ofNullable(change.to()))
          .forEach(all::add);
    }
    return all;
  }
}
