package org.lexcudf.explain.survey;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.lexcudf.base.IntList;
import org.lexcudf.model.Candidates;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Matches;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.schema.Property;
import org.lexcudf.solve.Task;
import org.lexcudf.verify.Verifier;

/**
 * Shows that packages can be installed without a search: it takes the first choice for each
 * dependency, and has the verifier judge that. Packages that exclude each other need a round each
 * in the engine, which costs as much as the whole slice; this costs only as much as one package
 * needs.
 */
final class PlainWitnesses {
  /** The most ranges of candidates that one attempt looks at. */
  private static final int EFFORT = 5000;

  /** Once the failures outnumber the successes by this much, the rest is left to the engine. */
  private static final int PATIENCE = 50;

  private final Task task;
  private final Universe universe;
  private final BitSet broken;
  private final Matches matches;

  /** The positions of the members in their names' own lists of offers. */
  private final NavigableSet<Integer> positions = new TreeSet<>();

  private final IntList members = new IntList();

  private PlainWitnesses(Task task, BitSet broken) {
    this.task = task;
    this.universe = task.problem().universe();
    this.broken = broken;
    this.matches = new Matches(universe.offers());
  }

  /** Clears each undecided package for which it finds a verified installation. */
  static void decide(Task task, BitSet undecided, BitSet broken) {
    PlainWitnesses search = new PlainWitnesses(task, broken);
    int credit = PATIENCE;
    for (int pkg = undecided.nextSetBit(0);
        pkg >= 0 && credit > 0;
        pkg = undecided.nextSetBit(pkg + 1)) {
      task.stop().check();
      Optional<Installation> witness = search.around(pkg);
      credit += witness.isPresent() ? 1 : -1;
      for (int member : witness.map(Installation::packages).orElse(new int[0])) {
        undecided.clear(member);
      }
    }
  }

  private Optional<Installation> around(int pkg) {
    positions.clear();
    members.clear();
    take(pkg);
    for (Demand demand : task.problem().demands()) {
      if (demand.present() && demand.packages().stream().noneMatch(this::isMember)) {
        take(demand.packages().get(demand.packages().size() - 1));
      }
    }
    int effort = 0;
    for (int next = 0; next < members.size(); next++) {
      matches.load(universe, members.get(next), Property.DEPENDS);
      effort += matches.firstRange(matches.clauseCount());
      if (effort > EFFORT) {
        return Optional.empty();
      }
      for (int clause = 0; clause < matches.clauseCount(); clause++) {
        if (matches.alwaysBinds(clause)) {
          meet(matches.candidates(clause));
        }
      }
    }
    Installation witness = new Installation(new TreeSet<>(Ints.asList(members.toArray())));
    return Optional.of(witness)
        .filter(each -> Verifier.faults(task.problem(), each, task.options().threads()).isEmpty());
  }

  /** A member that only provides the name may be overlooked, which at worst spoils the attempt. */
  private void meet(Candidates candidates) {
    int choice = Universe.NO_PACKAGE;
    for (int range = 0; range < candidates.rangeCount(); range++) {
      if (!positions.subSet(candidates.from(range), candidates.to(range)).isEmpty()) {
        return;
      }
      int highest = universe.offers().packageAt(candidates.to(range) - 1);
      if (choice == Universe.NO_PACKAGE && !broken.get(highest)) {
        choice = highest;
      }
    }
    if (choice != Universe.NO_PACKAGE) {
      take(choice);
    }
  }

  private boolean isMember(int pkg) {
    return positions.contains(universe.offers().positionOf(pkg));
  }

  private void take(int pkg) {
    if (positions.add(universe.offers().positionOf(pkg))) {
      members.add(pkg);
    }
  }
}
