package org.lexcudf.model;

import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Keep;

/** A rule that an answer breaks. */
public sealed interface Fault {
  /** Nothing that is installed meets a dependency of the package. */
  record Unmet(int pkg, Origin dependency) implements Fault {}

  /** The package excludes another, and both are installed. */
  record Conflict(int pkg, Origin conflict, int other) implements Fault {}

  /** The package is installed although a rule keeps it out. */
  record Banned(int pkg, Origin.Ban ban) implements Fault {}

  /** What had to survive of the package did not. */
  record NotKept(int pkg, Keep keep) implements Fault {}

  /** Nothing that is installed meets an entry that the request installs or upgrades. */
  record NotInstalled(Requirement entry, boolean upgrade) implements Fault {}

  /** The package meets an entry that the request removes. */
  record NotRemoved(Requirement entry, int pkg) implements Fault {}

  /** A name that the request upgrades is offered at more than one version. */
  record SeveralVersions(Requirement entry) implements Fault {}

  /** A name that the request upgrades was offered at a higher version by the package. */
  record Downgraded(Requirement entry, int pkg) implements Fault {}

  record UnmetPreference(Preference preference) implements Fault {}

  record UnmetDemand(Demand demand) implements Fault {}

  /** The answer installs a package that the universe does not have, which it calls by this text. */
  record UnknownPackage(String text) implements Fault {}

  /**
   * A lock has a package that cannot be had.
   *
   * @param otherFile whether the version is there, but with another checksum
   */
  record Unlisted(Identity locked, boolean otherFile) implements Fault {}

  /** The answer is that there is no solution, but there is one. */
  record WrongFailure() implements Fault {}
}
