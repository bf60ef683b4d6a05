package org.lexcudf.ecosystem.naming;

import java.util.List;
import java.util.Optional;
import org.lexcudf.model.Origin;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;

/** What an ecosystem's users should type for a fix. The defaults advise our own options. */
public interface FixAdvice {
  FixAdvice PLAIN = new FixAdvice() {};

  /**
   * How the program that wrote the file's request is told to install, upgrade to or remove the
   * package, if such a program has words of its own.
   */
  default Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
    return Optional.empty();
  }

  /** Whether the file's writer adds the entry to every request, so that no user can change it. */
  default boolean isAddedByCaller(Origin entry) {
    return false;
  }

  /** Whether requests can be typed as options, which they cannot for a program's own packages. */
  default boolean hasCommandLine() {
    return true;
  }

  /** How the user gets rid of a package's keep. */
  default Lifting lifting(int pkg, Keep keep) {
    return Lifting.BY_EDIT;
  }

  /** Whether the files have versions of the package's name that the universe has not. */
  default boolean hidesVersionsOf(int pkg) {
    return false;
  }

  /** If a pin keeps the package's other versions out of the file: the command that removes it. */
  default Optional<String> unpinningCommand(int pkg) {
    return Optional.empty();
  }

  /** Whether a version is one to suggest only if no other will do, such as a pre-release. */
  default boolean isLastResort(int pkg) {
    return false;
  }

  /** The addresses of repositories that the files refer to, and that were not read. */
  default List<String> unreadRepositories() {
    return List.of();
  }

  /** The name that a person surely meant by one that does not exist. */
  default Optional<String> completed(String absent) {
    return Optional.empty();
  }
}
