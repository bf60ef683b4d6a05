package org.lexcudf.ecosystem.input;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Joined;
import org.lexcudf.base.Printable;
import org.lexcudf.model.schema.Value;

/**
 * What a program says of one package, before any of it is checked.
 *
 * @param coexists whether it lets other versions of its name be installed beside it
 */
public record Manifest(
    String name,
    String version,
    ImmutableListMultimap<Verb, String> requirements,
    ImmutableList<Feature> provides,
    ImmutableMap<String, Value> properties,
    boolean coexists) {
  /** What a package does with the matches of a requirement. */
  public enum Verb {
    REQUIRES,
    OPTIONAL,
    CONFLICTS
  }

  /** A name that a package provides, perhaps at a version. */
  public record Feature(String name, @Nullable String version) {}

  public static Manifest of(String name, String version) {
    return new Manifest(
        name, version, ImmutableListMultimap.of(), ImmutableList.of(), ImmutableMap.of(), false);
  }

  public Manifest stating(Verb verb, List<String> more) {
    ImmutableListMultimap<Verb, String> all =
        ImmutableListMultimap.<Verb, String>builder()
            .putAll(requirements)
            .putAll(verb, more)
            .build();
    return new Manifest(name, version, all, provides, properties, coexists);
  }

  public Manifest providing(String feature, @Nullable String featureVersion) {
    List<Feature> all = Joined.lists(provides, List.of(new Feature(feature, featureVersion)));
    return new Manifest(
        name, version, requirements, ImmutableList.copyOf(all), properties, coexists);
  }

  public Manifest with(String property, Value value) {
    ImmutableMap<String, Value> all =
        ImmutableMap.<String, Value>builder()
            .putAll(properties)
            .put(property, value)
            .buildKeepingLast();
    return new Manifest(name, version, requirements, provides, all, coexists);
  }

  public Manifest coexisting() {
    return new Manifest(name, version, requirements, provides, properties, true);
  }

  /** Where a fault of the manifest is, for the start of a message. */
  public String place() {
    return "package " + Printable.quoted(name + " " + version);
  }
}
