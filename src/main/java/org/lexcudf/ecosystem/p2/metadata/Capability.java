package org.lexcudf.ecosystem.p2.metadata;

import com.google.common.base.Ascii;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;

/** Something that a unit provides. The keys of its properties ignore letter case. */
public record Capability(
    String namespace, String name, UnitVersion version, Map<String, Object> properties)
    implements LdapFilter.Attributes {
  public static final String UNIT = "org.eclipse.equinox.p2.iu";
  public static final String BUNDLE = "osgi.bundle";

  @Override
  public @Nullable Object get(String key) {
    if (Ascii.equalsIgnoreCase(key, namespace)) {
      return name;
    }
    return Ascii.equalsIgnoreCase(key, "version") ? version : properties.get(key);
  }
}
