package org.lexcudf.model;

import java.util.List;
import java.util.TreeSet;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/**
 * How source packages are built, which decides what they need.
 *
 * @param hostArchitecture what the result is to run on, or empty for the native architecture
 * @param profiles the active build profiles, in order
 * @param firstAlternative whether only the first alternative of a build dependency counts
 */
public record BuildSettings(
    String hostArchitecture, List<String> profiles, Targets targets, boolean firstAlternative) {
  public static final BuildSettings DEFAULT = new BuildSettings("", List.of(), Targets.ALL, false);

  /** Which of a source's packages are built. */
  public enum Targets {
    ALL,
    /** Those for one architecture. */
    ARCH,
    /** Those for all architectures. */
    INDEP
  }

  /**
   * Checks and orders the profiles.
   *
   * @throws InputException if a word cannot be one
   */
  public BuildSettings {
    profiles = profiles.isEmpty() ? List.of() : List.copyOf(new TreeSet<>(profiles));
    for (String profile : profiles) {
      if (!profile.matches("[^\\s!<>,|]+")) {
        throw new InputException(
            Printable.quoted(profile) + " is no name of a build profile, such as nocheck");
      }
    }
  }

  /**
   * Whether nothing is set. A plain solve asks this, and a record's own equals would slow its
   * start.
   */
  public boolean isDefault() {
    return hostArchitecture.isEmpty()
        && profiles.isEmpty()
        && targets == Targets.ALL
        && !firstAlternative;
  }

  public BuildSettings withHostArchitecture(String other) {
    return new BuildSettings(
        Platform.checkedArchitecture(other), profiles, targets, firstAlternative);
  }

  public BuildSettings withProfiles(List<String> others) {
    return new BuildSettings(hostArchitecture, others, targets, firstAlternative);
  }

  public BuildSettings withTargets(Targets others) {
    return new BuildSettings(hostArchitecture, profiles, others, firstAlternative);
  }

  public BuildSettings withFirstAlternative(boolean only) {
    return new BuildSettings(hostArchitecture, profiles, targets, only);
  }
}
