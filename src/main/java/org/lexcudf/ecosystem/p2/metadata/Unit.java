package org.lexcudf.ecosystem.p2.metadata;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.ecosystem.p2.expression.UnitVersion;
import org.lexcudf.model.parts.Identity;

/**
 * An installable unit.
 *
 * @param requirements those that patches can change
 * @param filter the environments in which it can be installed; all if it is null
 * @param patch null unless the unit is a patch
 * @param updated the units that it says it is an update of, or null if it does not say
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
    @Nullable Patch patch,
    @Nullable Supplier<Selector> updated,
    List<Artifact> artifacts) {
  /** A file of a unit, as an artifact repository knows it. */
  public record Artifact(String classifier, String id, UnitVersion version) {}

  /** A unit of which only the id and the version are known. */
  public static Unit bare(Key key) {
    return new Unit(
        key.id(),
        key.version(),
        false,
        List.of(new Capability(Capability.UNIT, key.id(), key.version(), Map.of())),
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        null,
        null,
        null,
        List.of());
  }

  /** What makes two units the same. */
  public record Key(String id, UnitVersion version) {}

  /** Whether it can take another's place. By default, it succeeds the lower versions of its id. */
  public boolean succeeds(Unit other) {
    boolean hasSameId = id.equals(other.id);
    if (hasSameId && version.compareTo(other.version) <= 0) {
      return false;
    } else if (updated == null) {
      return hasSameId;
    }
    // A patch calls itself an update of what it patches, and yet that has to stay.
    return (hasSameId || patch == null) && updated.get().matches(other);
  }

  public Key key() {
    return new Key(id, version);
  }

  @Override
  public String toString() {
    return id + " " + version;
  }

  public Identity identity() {
    return new Identity(id, version.toString());
  }
}
