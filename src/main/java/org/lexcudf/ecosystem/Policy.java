package org.lexcudf.ecosystem;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lexcudf.base.InputException;
import org.lexcudf.base.StopSignal;
import org.lexcudf.base.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Request;
import org.lexcudf.model.Sketch;

/**
 * What requests mean in an ecosystem, what they may not touch, and which solution is best by
 * default. Every request goes through {@link #interpret}, whether a file, a person, a question or a
 * fix made it.
 */
public interface Policy {
  Interpretation interpret(Request request);

  /**
   * All packages of the files, with nothing kept, for asking which of them can be installed at all.
   */
  Archive archive();

  /**
   * The same for asking which source packages can be built.
   *
   * @throws InputException if the files have none
   */
  default Archive sourceArchive() {
    throw new InputException("only Debian's formats have source packages to build");
  }

  /**
   * The demands for the packages that every system has.
   *
   * @throws InputException if the ecosystem marks none as such
   */
  default List<Demand> essentials() {
    throw new InputException("only Debian's formats have an Essential set");
  }

  default LockSupport locks() {
    return LockSupport.PLAIN;
  }

  /** Whether the files say which versions are to be preferred, as Debian's Release files do. */
  default boolean hasPins() {
    return false;
  }

  /**
   * The policy for a request that replaces the file's own, and with it the switches that came with
   * that.
   */
  default Policy forNewRequest() {
    return this;
  }

  /** The policy for a user's own criteria, which may rank versions that it would otherwise hide. */
  default Policy under(Criteria own) {
    return this;
  }

  /** The policy for judging an answer, which need not have the versions that a plan would take. */
  default Policy forJudging() {
    return this;
  }

  /** The policy for a lock, which is not for one machine alone. */
  default Policy forLock() {
    return this;
  }

  /** Whether a request may have {@link Request#modes}. */
  default boolean takesModes() {
    return false;
  }

  /** Whether the switches that came with the file's request ask for all upgrades. */
  default boolean upgradesAll() {
    return false;
  }

  /** The addresses of repositories that the files refer to, and that were not read. */
  default List<String> unreadRepositories() {
    return List.of();
  }

  /** Whether an entry to install comes to its highest version, whichever is installed. */
  default boolean installsHighest() {
    return false;
  }

  default boolean takesOptionalEntries() {
    return false;
  }

  /** Whether a version is one to suggest only if no other will do, such as a pre-release. */
  default boolean isLastResort(int pkg) {
    return false;
  }

  /** Whether an installed package is known to be there because a person asked for it. */
  default boolean isManual(int pkg) {
    return false;
  }

  /**
   * An archive's packages.
   *
   * @param document its request demands what is always installed
   * @param ofSources whether the question is about building source packages
   * @param subjects the packages that the question is about
   * @param skipped those of the subjects that are not meant for this machine
   * @param judgedAlone the packages whose clauses change when they are asked for, so that an
   *     installation of many at once does not show that each can be installed
   * @param sketcher present if the ecosystem can sketch the archive sooner than resolve it
   */
  record Archive(
      Document document,
      boolean ofSources,
      BitSet subjects,
      BitSet skipped,
      BitSet judgedAlone,
      Optional<BiFunction<Threads, StopSignal, Sketch>> sketcher) {
    /** An archive that is about all of its packages. */
    public static Archive ofAll(Document document, BitSet judgedAlone) {
      BitSet all = new BitSet();
      all.set(0, document.ecosystem().universe().size());
      return new Archive(document, false, all, new BitSet(), judgedAlone, Optional.empty());
    }
  }
}
