package org.lexcudf.ecosystem.p2.metadata;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;

/** Something that a unit provides. */
public record Capability(
    String namespace, String name, UnitVersion version, Map<String, Object> properties)
    implements LdapFilter.Attributes {
  public static final String UNIT = "org.eclipse.equinox.p2.iu";
  public static final String BUNDLE = "osgi.bundle";

  @Override
  public @Nullable Object get(String key) {
    if (key.equals(namespace)) {
      return name;
    }
    return key.equals("version") ? version : properties.get(key);
  }
}
