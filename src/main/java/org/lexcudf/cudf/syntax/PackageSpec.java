package org.lexcudf.cudf.syntax;

import java.util.Map;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Value;

/** A package with all its fields decoded and checked, by property name. */
public record PackageSpec(Map<String, Value> fields) {
  public Value value(Property property) {
    Value value = fields.get(property.name());
    return value == null ? property.defaultValue() : value;
  }

  public String name() {
    return value(Property.PACKAGE).toString();
  }

  public long version() {
    return ((Value.Numeric) value(Property.VERSION)).number();
  }

  public boolean isInstalled() {
    return value(Property.INSTALLED).toString().equals("true");
  }
}
