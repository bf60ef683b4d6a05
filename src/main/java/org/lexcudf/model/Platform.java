package org.lexcudf.model;

import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/**
 * The machine that packages are chosen for.
 *
 * @param architecture the native one, or empty if it is not given or the format has none
 */
public record Platform(String architecture, BuildSettings build) {
  public static final Platform UNSPECIFIED = new Platform("", BuildSettings.DEFAULT);

  /**
   * Checks a word that a person gave for an architecture.
   *
   * @throws InputException if it cannot be one
   */
  public static String checkedArchitecture(String word) {
    if (!word.matches("(?!(all|source|native|(.*-)?any(-.*)?)$)[a-z0-9][a-z0-9_-]*")) {
      throw new InputException(
          Printable.quoted(word) + " is no name of one architecture, such as amd64 or arm64");
    }
    return word;
  }

  public Platform withArchitecture(String other) {
    return new Platform(other, build);
  }

  public boolean isUnspecified() {
    return architecture.isEmpty() && build.isDefault();
  }

  /** The architecture that sources are built for. */
  public String hostArchitecture() {
    return build.hostArchitecture().isEmpty() ? architecture : build.hostArchitecture();
  }

  public boolean isCrossBuild() {
    return !hostArchitecture().equals(architecture);
  }

  /** The same platform, with what it leaves open taken from another. */
  public Platform orElse(Platform other) {
    return new Platform(
        architecture.isEmpty() ? other.architecture : architecture,
        build.isDefault() ? other.build : build);
  }
}
