package org.lexcudf.explain.survey;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.lexcudf.base.IntList;
import org.lexcudf.model.parts.Demand;
import org.lexcudf.model.parts.Sketch;

/**
 * Shows for most of an archive that it can be installed, without a search. A round grows one
 * installation by each undecided package that fits, and takes the first option that fits for each
 * dependency. What is left over may well be installable too.
 */
final class GreedyWitnesses {
  /** The most work that it does, as a multiple of the work of reading the sketch. */
  private static final int EFFORT = 20;

  private final int[][] needs;
  private final int[][] rivals;

  /** The demands, in the form of a package's needs. */
  private final int[] demanded;

  /** The round's installation, in the order that it grew. */
  private final IntList members = new IntList();

  private final boolean[] isMember;

  /** For each package, how many members exclude it. */
  private final int[] objectors;

  /** For each package, the last round in which it lacked an option. */
  private final int[] failedIn;

  private int round;
  private long credit;

  private GreedyWitnesses(Sketch sketch, List<Demand> demands) {
    needs = sketch.needs();
    rivals = sketch.rivals();
    isMember = new boolean[needs.length];
    objectors = new int[needs.length];
    failedIn = new int[needs.length];
    IntList clauses = new IntList();
    for (Demand demand : demands) {
      checkArgument(demand.present());
      Lists.reverse(demand.packages()).forEach(clauses::add);
      clauses.add(Sketch.END);
    }
    demanded = clauses.toArray();
    for (int pkg = 0; pkg < needs.length; pkg++) {
      credit += EFFORT * (1L + needs[pkg].length + rivals[pkg].length);
    }
  }

  /**
   * Finds installations that hold many of the subjects between them.
   *
   * @param demands each asks for one of some packages, and each installation meets them all
   */
  static void find(Sketch sketch, List<Demand> demands, BitSet subjects, Consumer<int[]> sink) {
    GreedyWitnesses search = new GreedyWitnesses(sketch, demands);
    BitSet undecided = (BitSet) subjects.clone();
    for (int pkg = undecided.nextSetBit(0); pkg >= 0; pkg = undecided.nextSetBit(pkg + 1)) {
      if (search.startRound(pkg)) {
        search.grow(undecided);
        sink.accept(search.members.toArray());
      }
    }
  }

  /** The package comes before the demands, whose choices might otherwise exclude it. */
  private boolean startRound(int pkg) {
    round++;
    retract(0);
    while (credit-- > 0 && fits(pkg)) {
      take(pkg);
      if (!meet(demanded)) {
        return false;
      } else if (close(0)) {
        return true;
      }
    }
    return false;
  }

  /** Clears the packages that join the installation. */
  private void grow(BitSet undecided) {
    for (int pkg = undecided.nextSetBit(0);
        pkg >= 0 && credit-- > 0;
        pkg = undecided.nextSetBit(pkg + 1)) {
      // A failure bars the package that lacked an option, so the next attempt goes another way.
      while (credit > 0 && !isMember[pkg] && fits(pkg)) {
        int mark = members.size();
        take(pkg);
        close(mark);
      }
      if (isMember[pkg]) {
        undecided.clear(pkg);
      }
    }
  }

  /** Meets the needs of the members from an index on, or else takes those members back. */
  private boolean close(int mark) {
    for (int next = mark; next < members.size(); next++) {
      if (!meet(needs[members.get(next)])) {
        failedIn[members.get(next)] = round;
        retract(mark);
        return false;
      }
    }
    return true;
  }

  private boolean meet(int[] clauses) {
    credit -= clauses.length;
    int start = 0;
    boolean isMet = false;
    for (int at = 0; at < clauses.length; at++) {
      if (clauses[at] != Sketch.END) {
        isMet |= isMember[clauses[at]];
      } else if (isMet || takeFirstThatFits(clauses, start, at)) {
        start = at + 1;
        isMet = false;
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean takeFirstThatFits(int[] options, int from, int to) {
    for (int at = from; at < to; at++) {
      if (fits(options[at])) {
        take(options[at]);
        return true;
      }
    }
    return false;
  }

  private boolean fits(int pkg) {
    if (failedIn[pkg] == round || objectors[pkg] > 0) {
      return false;
    }
    credit -= rivals[pkg].length;
    for (int rival : rivals[pkg]) {
      if (isMember[rival]) {
        return false;
      }
    }
    return true;
  }

  private void take(int pkg) {
    members.add(pkg);
    isMember[pkg] = true;
    for (int rival : rivals[pkg]) {
      objectors[rival]++;
    }
  }

  private void retract(int mark) {
    while (members.size() > mark) {
      int pkg = members.removeLast();
      isMember[pkg] = false;
      for (int rival : rivals[pkg]) {
        objectors[rival]--;
      }
    }
  }
}
