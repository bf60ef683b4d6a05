package org.lexcudf.ecosystem.debian.archive;

import java.util.List;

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
}
