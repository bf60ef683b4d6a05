package org.lexcudf.ecosystem.registry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.schema.DeclaredRelation;
import org.lexcudf.model.schema.Packages;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;

/**
 * The properties that criteria can read: those of the manifests, and "prerelease".
 *
 * @param withPrerelease the names that have a pre-release installed
 */
record RegistryProperties(Registry registry, Schema schema, Set<String> withPrerelease)
    implements Packages {
  /** It is 1 for a pre-release, unless the user has one of that name installed already. */
  static final Property PRERELEASE = new Property("prerelease", Type.NAT, new Value.Numeric(0));

  private static final List<Property> BUILT_IN = List.of(Property.RECOMMENDS, PRERELEASE);
  private static final Schema RESERVED = new Schema(BUILT_IN);

  /**
   * Declares each property that a manifest has, with the type of its values.
   *
   * @throws InputException if a name cannot be used, or has both numbers and text
   */
  static Schema schemaOf(List<Manifest> manifests) {
    Map<String, Type> types = new TreeMap<>();
    for (Manifest manifest : manifests) {
      for (String name : manifest.properties().keySet()) {
        types.put(name, checkedType(manifest, name, types.get(name)));
      }
    }
    List<Property> declared = new ArrayList<>(BUILT_IN);
    types.forEach((name, type) -> declared.add(declaration(name, type)));
    return new Schema(declared, false, DeclaredRelation.REQUIREMENTS);
  }

  private static Property declaration(String name, Type type) {
    return new Property(name, type, type.isInteger() ? new Value.Numeric(0) : new Value.Text(""));
  }

  /** The type that holds a value as well as the property's earlier ones, if it had any. */
  private static Type checkedType(Manifest manifest, String name, @Nullable Type earlier) {
    Value value = requireNonNull(manifest.properties().get(name));
    Type type = typeOf(value);
    if (!Property.isName(name)) {
      throw refusal(manifest, name, "needs a name of small letters, digits and hyphens");
    } else if (RESERVED.find(name).isPresent()) {
      throw refusal(manifest, name, "has a name that is reserved");
    } else if (earlier != null && earlier.isInteger() != type.isInteger()) {
      throw refusal(manifest, name, "is a number in one manifest, and text in another");
    } else if (value.toString().contains("\n") || value.toString().contains("\r")) {
      throw refusal(manifest, name, "has a line break");
    }
    return earlier == Type.INT ? Type.INT : type;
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
    Manifest manifest = registry.packages.get(pkg).manifest();
    return new Identity(manifest.name(), manifest.version());
  }

  @Override
  public Value value(int pkg, Property property) {
    ParsedManifest parsed = registry.packages.get(pkg);
    if (property == PRERELEASE) {
      boolean isAvoided =
          parsed.version().isPrerelease() && !withPrerelease.contains(parsed.name());
      return new Value.Numeric(isAvoided ? 1 : 0);
    }
    return parsed.manifest().properties().getOrDefault(property.name(), property.defaultValue());
  }
}
