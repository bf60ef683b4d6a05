package org.lexcudf;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A package for {@link CudfProblem.Builder}. It is immutable: each method returns a copy with one
 * field set. Values are in CUDF's syntax, and are checked when the problem is built.
 */
public final class CudfPackage {
  private final Map<String, String> fields;

  private CudfPackage(Map<String, String> fields) {
    this.fields = fields;
  }

  /** A package that is not installed and has no relations. */
  public static CudfPackage of(String name, long version) {
    return new CudfPackage(Map.of())
        .property("package", name)
        .property("version", Long.toString(version));
  }

  /** Sets what the package needs, such as {@code "a >= 2 | b, c"}. */
  public CudfPackage depends(String formula) {
    return property("depends", formula);
  }

  /** Sets what it excludes, such as {@code "a, b < 3"}. */
  public CudfPackage conflicts(String items) {
    return property("conflicts", items);
  }

  /** Sets the features that it offers, such as {@code "mail-server, api = 2"}. */
  public CudfPackage provides(String items) {
    return property("provides", items);
  }

  /** Says whether it is part of the initial installation. */
  public CudfPackage installed(boolean installed) {
    return property("installed", Boolean.toString(installed));
  }

  /** Sets any field: {@code keep}, or a property that the builder declares. */
  public CudfPackage property(String name, String value) {
    Map<String, String> copy = new LinkedHashMap<>(fields);
    copy.put(name, value);
    return new CudfPackage(copy);
  }

  Map<String, String> fields() {
    return fields;
  }
}
