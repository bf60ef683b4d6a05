package org.lexcudf.ecosystem.p2;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that a unit provides. */
record Capability(
    String namespace, String name, UnitVersion version, Map<String, Object> properties)
    implements LdapFilter.Attributes {
  static final String UNIT = "org.eclipse.equinox.p2.iu";
  static final String BUNDLE = "osgi.bundle";

  @Override
  public @Nullable Object get(String key) {
    return key.equals(namespace) ? name : key.equals("version") ? version : properties.get(key);
  }
}
