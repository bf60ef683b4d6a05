package org.lexcudf.model;

import java.util.Locale;

/** What must survive of an installed package. */
public enum Keep {
  NONE,
  VERSION,
  PACKAGE,
  FEATURE;

  public static Keep named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
