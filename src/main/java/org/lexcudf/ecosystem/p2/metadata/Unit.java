package org.lexcudf.ecosystem.p2.metadata;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;

/**
 * An installable unit.
 *
 * @param requirements those that patches can change
 * @param filter the environments in which it can be installed; all if it is null
 * @param patch null unless the unit is a patch
 */
public record Unit(
    String id,
    UnitVersion version,
    boolean singleton,
    List<Capability> capabilities,
    List<UnitRequirement> requirements,
    List<UnitRequirement> hostRequirements,
    List<UnitRequirement> metaRequirements,
    Map<String, String> properties,
    @Nullable LdapFilter filter,
    @Nullable Patch patch) {
  /** What makes two units the same. */
  public record Key(String id, UnitVersion version) {}

  public Key key() {
    return new Key(id, version);
  }

  @Override
  public String toString() {
    return id + " " + version;
  }
}
