package org.lexcudf.ecosystem.p2.metadata;

import java.util.function.Predicate;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.VersionRange;

/** Which units a requirement means. Its string is in p2's words. */
public sealed interface Selector {
  boolean matches(Unit unit);

  /** A selector that a single capability meets. */
  sealed interface OfCapability extends Selector {

    boolean matches(Capability capability);

    @Override
    default boolean matches(Unit unit) {
      return unit.capabilities().stream().anyMatch(this::matches);
    }
  }

  /** A capability of a name, in a range of versions. */
  record Named(String namespace, String name, VersionRange range) implements OfCapability {

    @Override
    public boolean matches(Capability capability) {
      return name.equals(capability.name())
          && namespace.equals(capability.namespace())
          && range.contains(capability.version());
    }

    @Override
    public String toString() {
      return (kind() + " " + name + " " + range).strip();
    }

    private String kind() {
      return switch (namespace) {
        case Capability.UNIT -> name.endsWith(".feature.group") ? "feature" : "";
        case Capability.BUNDLE -> "bundle";
        case "java.package" -> "Java package";
        case "org.eclipse.update.feature" -> "feature";
        case "osgi.fragment" -> "a fragment of";
        case "org.eclipse.equinox.p2.eclipse.type" -> "a unit of the type";
        default -> namespace;
      };
    }
  }

  /** A capability whose attributes pass a filter. */
  record Filtered(String namespace, LdapFilter filter) implements OfCapability {
    @Override
    public boolean matches(Capability capability) {
      return namespace.equals(capability.namespace()) && filter.matches(capability);
    }

    @Override
    public String toString() {
      return namespace + " " + filter;
    }
  }

  /** A predicate in p2's query language. */
  record Query(String text, Predicate<Unit> test) implements Selector {
    @Override
    public boolean matches(Unit unit) {
      return test.test(unit);
    }

    @Override
    public String toString() {
      return "a unit for which " + text;
    }
  }
}
