package org.lexcudf.ecosystem.p2.rules;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.metadata.Metadata;
import org.lexcudf.ecosystem.p2.metadata.Unit;
import org.lexcudf.ecosystem.p2.metadata.UnitRequirement;

/** What filters are evaluated against. Keys ignore case. */
public final class Environment {
  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * The given pairs override those of the profile, or without one this machine's. An empty value
   * unsets a key.
   */
  public Environment(@Nullable Metadata profile, Map<String, String> given) {
    if (profile == null) {
      describeThisMachine();
    } else {
      values.putAll(profile.properties());
      for (String pair :
          Splitter.on(',').split(values.getOrDefault("org.eclipse.equinox.p2.environments", ""))) {
        List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(pair);
        if (sides.size() == 2) {
          values.put(sides.get(0), sides.get(1));
        }
      }
    }
    values.putAll(given);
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
            && Boolean.parseBoolean(
                values.getOrDefault(
                    "org.eclipse.equinox.p2.planner.resolveMetaRequirements", "true"));
    return withMeta
        ? ImmutableList.copyOf(Iterables.concat(unit.hostRequirements(), unit.metaRequirements()))
        : unit.hostRequirements();
  }
}
