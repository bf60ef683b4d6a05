package org.lexcudf.ecosystem.registry;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Packages;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Type;
import org.lexcudf.model.Value;

/**
 * The properties that criteria can read: those of the manifests, and "prerelease".
 *
 * @param withPrerelease the names that have a pre-release installed
 */
record RegistryProperties(Registry registry, Schema schema, Set<String> withPrerelease)
    implements Packages {
  /** It is 1 for a pre-release, unless the user has one of that name installed already. */
  static final Property PRERELEASE = new Property("prerelease", Type.NAT, new Value.Numeric(0));

  private static final List<Property> BUILT_IN = List.of(RegistryRelations.OPTIONAL, PRERELEASE);
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  static RegistryProperties of(Registry registry, Schema schema, Installation installed) {
    return new RegistryProperties(
        registry,
        schema,
        Arrays.stream(installed.packages())
            .mapToObj(registry.packages()::get)
            .filter(parsed -> parsed.version().isPrerelease())
            .map(ParsedManifest::name)
            .collect(toImmutableSet()));
  }

  /**
   * Declares each property that a manifest has, with the type of its values.
   *
   * @throws InputException if a name cannot be used, or has both numbers and text
   */
  static Schema schemaOf(List<Manifest> manifests) {
    Schema reserved = new Schema(BUILT_IN);
    Map<String, Type> types = new TreeMap<>();
    for (Manifest manifest : manifests) {
      manifest
          .properties()
          .forEach(
              (name, value) -> {
                Type type = typeOf(value);
                Type earlier = types.getOrDefault(name, type);
                if (!NAME.matcher(name).matches()) {
                  throw refusal(
                      manifest, name, "needs a name of small letters, digits and hyphens");
                } else if (reserved.find(name).isPresent()) {
                  throw refusal(manifest, name, "has a name that is reserved");
                } else if (earlier.isInteger() != type.isInteger()) {
                  throw refusal(manifest, name, "is a number in one manifest, and text in another");
                } else if (value.toString().contains("\n") || value.toString().contains("\r")) {
                  throw refusal(manifest, name, "has a line break");
                }
                types.put(name, earlier == Type.INT ? earlier : type);
              });
    }
    List<Property> declared = new ArrayList<>(BUILT_IN);
    types.forEach(
        (name, type) ->
            declared.add(
                new Property(
                    name, type, type.isInteger() ? new Value.Numeric(0) : new Value.Text(""))));
    return new Schema(declared);
  }

  /** A sum that cannot be negative lets a solve ignore the packages that nothing asks for. */
  private static Type typeOf(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number() < 0 ? Type.INT : Type.NAT;
    }
    return Type.STRING;
  }

  private static InputException refusal(Manifest manifest, String property, String fault) {
    return new InputException(
        manifest.place() + ": the property " + Printable.quoted(property) + " " + fault);
  }

  @Override
  public Identity identity(int pkg) {
    Manifest manifest = registry.packages().get(pkg).manifest();
    return new Identity(manifest.name(), manifest.version());
  }

  @Override
  public Value value(int pkg, Property property) {
    ParsedManifest parsed = registry.packages().get(pkg);
    if (property == PRERELEASE) {
      boolean isAvoided =
          parsed.version().isPrerelease() && !withPrerelease.contains(parsed.name());
      return new Value.Numeric(isAvoided ? 1 : 0);
    }
    return parsed.manifest().properties().getOrDefault(property.name(), property.defaultValue());
  }
}
