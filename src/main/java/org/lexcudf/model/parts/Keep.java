package org.lexcudf.model.parts;

import java.util.Locale;

/**
 * What must survive of an installed package.
 *
 * @param origin what says so in the ecosystem's own words, such as "Hold: yes"
 */
public record Keep(Extent extent, String origin) {
  public static final Keep NONE = new Keep(Extent.NONE, "");

  /** How much must survive: this version, some version, or a provider of each of its features. */
  public enum Extent {
    NONE,
    VERSION,
    PACKAGE,
    FEATURE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
