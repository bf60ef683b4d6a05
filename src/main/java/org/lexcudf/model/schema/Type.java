package org.lexcudf.model.schema;

import java.util.Locale;
import java.util.Optional;

/** The types of properties, under the names that CUDF gives them. */
public enum Type {
  INT,
  NAT,
  POSINT,
  BOOL,
  STRING,
  PKGNAME,
  IDENT,
  ENUM,
  VPKG,
  VEQPKG,
  VPKGLIST,
  VEQPKGLIST,
  VPKGFORMULA;

  public static Optional<Type> named(String name) {
    for (Type type : values()) {
      if (type.toString().equals(name)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public boolean isInteger() {
    return this == INT || this == NAT || this == POSINT;
  }

  /** The least value of an integer type. */
  public long minimum() {
    return switch (this) {
      case POSINT -> 1;
      case NAT -> 0;
      default -> Long.MIN_VALUE;
    };
  }

  /** Whether a value is made of clauses on other packages, as that of depends is. */
  public boolean isRelation() {
    return isSingleItem() || this == VPKGLIST || this == VEQPKGLIST || this == VPKGFORMULA;
  }

  public boolean isSingleItem() {
    return this == VPKG || this == VEQPKG;
  }

  /** Whether items may be constrained by {@code =} alone. */
  public boolean isEqualityOnly() {
    return this == VEQPKG || this == VEQPKGLIST;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
