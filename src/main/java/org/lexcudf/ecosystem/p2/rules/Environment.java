package org.lexcudf.ecosystem.p2.rules;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.metadata.Metadata;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;

/** What filters are evaluated against. Keys ignore case. */
public final class Environment {
  private static final String RESOLVES_META =
      "org.eclipse.equinox.p2.planner.resolveMetaRequirements";

  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The keys that the user or the profile has set on purpose. */
  private final Set<String> stated = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * The given pairs override those of a lock, or without one the profile's, or else this machine's.
   * An empty value unsets a key.
   */
  public Environment(
      @Nullable Map<String, String> locked, @Nullable Metadata profile, Map<String, String> given) {
    if (locked != null) {
      values.putAll(locked);
      stated.addAll(locked.keySet());
    } else if (profile == null) {
      describeThisMachine();
      stated.addAll(values.keySet());
    } else {
      values.putAll(profile.properties());
      for (String pair :
          Splitter.on(',').split(values.getOrDefault("org.eclipse.equinox.p2.environments", ""))) {
        List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(pair);
        if (sides.size() == 2) {
          values.put(sides.get(0), sides.get(1));
          stated.add(sides.get(0));
        }
      }
    }
    values.putAll(given);
    this.given.addAll(given.keySet());
    stated.addAll(given.keySet());
    values.values().removeIf(String::isEmpty);
  }

  private void describeThisMachine() {
    String system = Ascii.toLowerCase(System.getProperty("os.name"));
    if (system.startsWith("windows")) {
      values.putAll(Map.of("osgi.os", "win32", "osgi.ws", "win32"));
    } else if (system.startsWith("mac")) {
      values.putAll(Map.of("osgi.os", "macosx", "osgi.ws", "cocoa"));
    } else {
      values.putAll(Map.of("osgi.os", system, "osgi.ws", "gtk"));
    }
    values.put(
        "osgi.arch",
        System.getProperty("os.arch").replace("amd64", "x86_64").replace("i386", "x86"));
    values.put("org.eclipse.update.install.features", "true");
  }

  /** The pairs that can decide something. A profile has many others, such as its paths. */
  public Map<String, String> decisive(List<Unit> units) {
    Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    keys.addAll(stated);
    keys.add(RESOLVES_META);
    for (Unit unit : units) {
      keys.addAll(keysOf(unit.filter()));
      Iterables.concat(unit.requirements(), unit.hostRequirements(), unit.metaRequirements())
          .forEach(requirement -> keys.addAll(keysOf(requirement.filter())));
    }
    return Map.copyOf(Maps.filterKeys(values, keys::contains));
  }

  private static Set<String> keysOf(@Nullable LdapFilter filter) {
    return filter == null ? Set.of() : filter.keys();
  }

  public boolean hasGivenPairs() {
    return !given.isEmpty();
  }

  /** Those of some pairs that differ here, though the user has not said so. */
  public Map<String, String> unmatched(Map<String, String> pairs) {
    return Maps.filterEntries(
        new TreeMap<>(pairs),
        pair ->
            !given.contains(pair.getKey()) && !pair.getValue().equals(values.get(pair.getKey())));
  }

  boolean passes(@Nullable LdapFilter filter) {
    return filter == null || filter.matches(values::get);
  }

  Map<String, String> valuesFor(LdapFilter filter) {
    return Maps.toMap(filter.keys(), key -> values.getOrDefault(key, ""));
  }

  /** A unit's requirements that no patch can change, whether or not their filters pass. */
  List<UnitRequirement> hostAndMeta(Unit unit) {
    boolean withMeta =
        !unit.metaRequirements().isEmpty()
            && Boolean.parseBoolean(values.getOrDefault(RESOLVES_META, "true"));
    return withMeta
        ? Joined.lists(unit.hostRequirements(), unit.metaRequirements())
        : unit.hostRequirements();
  }
}
