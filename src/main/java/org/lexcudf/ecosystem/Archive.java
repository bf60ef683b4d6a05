package org.lexcudf.ecosystem;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.model.parts.Sketch;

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
public record Archive(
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
