package org.lexcudf.model.parts;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/**
 * What a user or a lock can say of the system that files are read for. An ecosystem takes some of
 * these, and gives them their meaning.
 */
public enum Setting {
  ARCHITECTURE,
  /** Further architectures that requests may name. */
  FOREIGN_ARCHITECTURES,
  /** What sources are built for. */
  HOST_ARCHITECTURE,
  PROFILES,
  /** "arch" or "indep". */
  ONLY,
  FIRST_ALTERNATIVE,
  TARGET_RELEASE,
  /** A file of pins. */
  PREFERENCES,
  /** What filters see. */
  ENVIRONMENT;

  public boolean isOfBuild() {
    return List.of(HOST_ARCHITECTURE, PROFILES, ONLY, FIRST_ALTERNATIVE).contains(this);
  }

  /** What a message calls it. */
  public String description() {
    return switch (this) {
      case TARGET_RELEASE -> "a target release";
      case PREFERENCES -> "apt's preferences";
      case ENVIRONMENT -> "an environment";
      default -> "an architecture or the settings of a build";
    };
  }

  /**
   * Returns a word that a person gave for it.
   *
   * @throws InputException if it cannot be one
   */
  public String checked(String word) {
    boolean isArchitecture =
        this == ARCHITECTURE || this == FOREIGN_ARCHITECTURES || this == HOST_ARCHITECTURE;
    if (isArchitecture
        && !word.matches("(?!(all|source|native|(.*-)?any(-.*)?)$)[a-z0-9][a-z0-9_-]*")) {
      throw new InputException(
          Printable.quoted(word) + " is no name of one architecture, such as amd64 or arm64");
    } else if (this == PROFILES && !word.matches("[^\\s!<>,|]+")) {
      throw new InputException(
          Printable.quoted(word) + " is no name of a build profile, such as nocheck");
    }
    return word;
  }
}
