package org.lexcudf.ecosystem.p2.rules;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.lexcudf.base.IntList;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.ecosystem.p2.metadata.Capability;
import org.lexcudf.ecosystem.p2.metadata.Selector;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.model.parts.OffersBuilder;

/** The units that provide each name in each namespace, by the version of the capability. */
final class CapabilityIndex {
  /** Among more providers than this, a range is found by bisection. */
  private static final int FEW = 16;

  private final List<Unit> units;
  private final Map<String, IntList> byName = new HashMap<>();

  /** It is filled on demand, for the names that have many providers. */
  private final Map<List<String>, NavigableMap<UnitVersion, IntList>> byVersion =
      new ConcurrentHashMap<>();

  CapabilityIndex(List<Unit> units) {
    this.units = units;
    for (int pkg = 0; pkg < units.size(); pkg++) {
      for (Capability capability : units.get(pkg).capabilities()) {
        IntList providers = byName.computeIfAbsent(capability.name(), name -> new IntList(1));
        if (providers.isEmpty() || providers.last() != pkg) {
          providers.add(pkg);
        }
      }
    }
  }

  /** The units that may match, in ascending order. */
  int[] possibleMatches(Selector.Named selector) {
    IntList providers = byName.getOrDefault(selector.name(), new IntList(0));
    if (providers.size() <= FEW) {
      return providers.toArray();
    }
    NavigableMap<UnitVersion, IntList> versions =
        byVersion.computeIfAbsent(
            List.of(selector.namespace(), selector.name()), unused -> sorted(selector, providers));
    IntList found = new IntList();
    selector.range().within(versions).values().forEach(found::addAll);
    return Arrays.stream(found.toArray()).sorted().distinct().toArray();
  }

  private NavigableMap<UnitVersion, IntList> sorted(Selector.Named selector, IntList providers) {
    NavigableMap<UnitVersion, IntList> versions = new TreeMap<>();
    for (int pkg : providers.toArray()) {
      for (Capability capability : units.get(pkg).capabilities()) {
        if (capability.name().equals(selector.name())
            && capability.namespace().equals(selector.namespace())) {
          versions.computeIfAbsent(capability.version(), unused -> new IntList(1)).add(pkg);
        }
      }
    }
    return versions;
  }

  /** The providers of each name that has enough of them for a group, whatever the namespace. */
  SortedMap<String, IntList> largeGroups() {
    return new TreeMap<>(
        Maps.filterValues(byName, each -> each.size() >= OffersBuilder.GROUP_SIZE));
  }
}
