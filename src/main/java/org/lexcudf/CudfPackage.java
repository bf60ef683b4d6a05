package org.lexcudf;

import com.google.common.base.Joiner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A package for {@link CudfProblem.Builder}. It is immutable: each method returns a copy with one
 * field set, so a second {@link #depends} replaces the first; {@link #addDepends} and its like add
 * to a field. Values are in CUDF's syntax, and are checked when the problem is built.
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

  /** Adds clauses to what the package needs. */
  public CudfPackage addDepends(String formula) {
    return extend("depends", formula);
  }

  /** Adds to what it excludes. */
  public CudfPackage addConflicts(String items) {
    return extend("conflicts", items);
  }

  /** Adds to the features that it offers. */
  public CudfPackage addProvides(String items) {
    return extend("provides", items);
  }

  private CudfPackage extend(String name, String more) {
    List<String> parts =
        Stream.of(fields.getOrDefault(name, ""), more)
            .map(String::strip)
            .filter(part -> !part.isEmpty() && !part.equals("true!"))
            .toList();
    return parts.isEmpty()
        ? this
        : property(name, parts.contains("false!") ? "false!" : String.join(", ", parts));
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

  @Override
  @SuppressWarnings("exports") // Callers need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof CudfPackage pkg && fields.equals(pkg.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  /** Its stanza. */
  @Override
  public String toString() {
    return Joiner.on('\n').withKeyValueSeparator(": ").join(fields);
  }
}
