package org.lexcudf.ecosystem.p2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;

/** An installable unit. Only the parser changes it. */
final class Unit {
  final String id;
  final UnitVersion version;
  final boolean singleton;
  final List<Capability> capabilities = new ArrayList<>();

  /** The ones that patches can change. */
  final List<UnitRequirement> requirements = new ArrayList<>();

  List<UnitRequirement> hostRequirements = List.of();
  List<UnitRequirement> metaRequirements = List.of();
  Map<String, String> properties = Map.of();
  @Nullable LdapFilter filter;
  @Nullable Patch patch;

  /** What makes two units the same. */
  record Key(String id, UnitVersion version) {}

  Unit(String id, UnitVersion version, boolean singleton) {
    this.id = id;
    this.version = version;
    this.singleton = singleton;
  }

  Key key() {
    return new Key(id, version);
  }

  @Override
  public String toString() {
    return Printable.of(id + " " + version);
  }
}
