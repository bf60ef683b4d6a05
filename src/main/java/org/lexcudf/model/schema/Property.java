package org.lexcudf.model.schema;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed field of packages. One without a default is mandatory. */
public final class Property {
  private static final Value FALSE = new Value.Text("false");

  public static final Property PACKAGE = new Property("package", Type.PKGNAME, null);
  public static final Property VERSION = new Property("version", Type.POSINT, null);
  public static final Property DEPENDS =
      new Property("depends", Type.VPKGFORMULA, Value.NO_CLAUSES);
  public static final Property CONFLICTS =
      new Property("conflicts", Type.VPKGLIST, Value.NO_CLAUSES);
  public static final Property PROVIDES =
      new Property("provides", Type.VEQPKGLIST, Value.NO_CLAUSES);
  public static final Property INSTALLED = new Property("installed", Type.BOOL, FALSE);
  public static final Property WAS_INSTALLED = new Property("was-installed", Type.BOOL, FALSE);
  public static final Property KEEP =
      new Property(
          "keep",
          Type.ENUM,
          List.of("none", "version", "package", "feature"),
          new Value.Text("none"));

  /** The properties that every document has without declaring them. */
  public static final List<Property> CORE =
      List.of(PACKAGE, VERSION, DEPENDS, CONFLICTS, PROVIDES, INSTALLED, WAS_INSTALLED, KEEP);

  /** What a package would like to have with it. A CUDF document that declares it has its own. */
  public static final Property RECOMMENDS =
      new Property("recommends", Type.VPKGFORMULA, Value.NO_CLAUSES);

  private static final List<String> BOOLEANS = List.of("false", "true");

  private final String name;
  private final Type type;
  private final List<String> enumWords;
  private final @Nullable Value defaultValue;

  public Property(String name, Type type, @Nullable Value defaultValue) {
    this(name, type, List.of(), defaultValue);
  }

  public Property(String name, Type type, List<String> enumWords, @Nullable Value defaultValue) {
    this.name = name;
    this.type = type;
    this.enumWords = enumWords;
    this.defaultValue = defaultValue;
  }

  /** Whether a word has the form of a property's name. */
  public static boolean isName(String word) {
    return word.matches("[a-z][a-z0-9-]*");
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** The words that a bool or an enum may be; empty for other types. */
  public List<String> words() {
    return type == Type.BOOL ? BOOLEANS : enumWords;
  }

  public boolean isMandatory() {
    return defaultValue == null;
  }

  /** The value of a package that does not give one. The property must not be mandatory. */
  public Value defaultValue() {
    return requireNonNull(defaultValue, name);
  }

  public Property withDefault(Value value) {
    return new Property(name, type, enumWords, value);
  }
}
