package org.lexcudf.model.schema;

import java.math.BigInteger;

/** The value of a property. Its {@code toString} is how a file would write it. */
public interface Value {
  /** The default of a relation that a package may leave out. */
  Value NO_CLAUSES = new Text("");

  /** An int, nat or posint. */
  record Numeric(long number) implements Value {
    @Override
    public String toString() {
      return Long.toString(number);
    }
  }

  /** A string, bool, enum, ident or pkgname. */
  record Text(String text) implements Value {
    @Override
    public String toString() {
      return text;
    }
  }

  /** An integer that an ecosystem computes, which has no bound. */
  record Large(BigInteger number) implements Value {
    @Override
    public String toString() {
      return number.toString();
    }
  }
}
