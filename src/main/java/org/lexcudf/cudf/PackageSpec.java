package org.lexcudf.cudf;

import java.util.Map;
import org.lexcudf.model.Property;
import org.lexcudf.model.Value;

/** A package with all its fields decoded and checked, by property name. */
record PackageSpec(Map<String, Value> fields) {
  Value value(Property property) {
    Value value = fields.get(property.name());
    return value == null ? property.defaultValue() : value;
  }

  String name() {
    return value(Property.PACKAGE).toString();
  }

  long version() {
    return ((Value.Numeric) value(Property.VERSION)).number();
  }
}
