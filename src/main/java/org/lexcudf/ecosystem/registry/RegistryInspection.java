package org.lexcudf.ecosystem.registry;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.registry.version.Version;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Inspection;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;

/** Checks an installation by setting what its members offer against each manifest's ranges. */
final class RegistryInspection extends Inspection {
  private final Registry registry;
  private final ListMultimap<String, Integer> byOwnName = ArrayListMultimap.create();

  /** The members under their own names and those of their features. */
  private final ListMultimap<String, Integer> byAnyName = ArrayListMultimap.create();

  /** The members that offer a name at a version, by the name and then by the version. */
  private final Map<String, NavigableMap<Version, List<Integer>>> byVersion = new HashMap<>();

  RegistryInspection(Universe universe, Installation installation, Registry registry) {
    super(universe, installation);
    this.registry = registry;
    for (int pkg : installation.packages()) {
      ParsedManifest parsed = registry.packages.get(pkg);
      byOwnName.put(parsed.name(), pkg);
      noteOffer(pkg, parsed.name(), parsed.version());
      parsed.provides().forEach(feature -> noteOffer(pkg, feature.name(), feature.version()));
    }
  }

  private void noteOffer(int pkg, String name, @Nullable Version version) {
    byAnyName.put(name, pkg);
    if (version != null) {
      byVersion
          .computeIfAbsent(name, unused -> new TreeMap<>())
          .computeIfAbsent(version, unused -> new ArrayList<>(1))
          .add(pkg);
    }
  }

  @Override
  public void checkRelations(int pkg, List<Fault> faults) {
    ParsedManifest parsed = registry.packages.get(pkg);
    for (Dependency required : parsed.requires()) {
      if (Iterables.isEmpty(matches(required))) {
        faults.add(new Fault.Unmet(pkg, new RegistryOrigin(registry, required)));
      }
    }
    for (Dependency excluded : parsed.conflicts()) {
      checkConflict(pkg, new RegistryOrigin(registry, excluded), matches(excluded), faults);
    }
    if (!parsed.manifest().coexists()) {
      checkConflict(
          pkg, new Origin.OtherVersions(parsed.name()), byOwnName.get(parsed.name()), faults);
    }
  }

  private static void checkConflict(
      int pkg, Origin conflict, Iterable<Integer> matches, List<Fault> faults) {
    for (int other : matches) {
      if (other != pkg) {
        faults.add(new Fault.Conflict(pkg, conflict, other));
        return;
      }
    }
  }

  /** The members that meet a requirement. It is lazy, since callers seldom need them all. */
  private Iterable<Integer> matches(Dependency dependency) {
    List<Iterable<Integer>> parts = new ArrayList<>();
    for (Dependency.Alternative alternative : dependency.alternatives()) {
      if (alternative.isUnbounded()) {
        parts.add(byAnyName.get(alternative.name()));
        continue;
      }
      NavigableMap<Version, List<Integer>> offered =
          byVersion.getOrDefault(alternative.name(), Collections.emptyNavigableMap());
      for (Range<Version> range : alternative.versions().asRanges()) {
        parts.add(Iterables.concat(Maps.subMap(offered, range).values()));
      }
    }
    return Iterables.concat(parts);
  }
}
