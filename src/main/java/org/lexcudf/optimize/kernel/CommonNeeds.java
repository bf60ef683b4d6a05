package org.lexcudf.optimize.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Lit;

/**
 * Says of a choice, such as a range of versions, what all of its options need or exclude.
 * Propagation then sees a clash between two ranges before a version of either is chosen.
 */
final class CommonNeeds {
  private static final int WORK_PER_CLAUSE = 200;

  /** If the subject holds, so does one of the options. All of them are positive literals. */
  private record Choice(int subject, IntList options) {}

  private final ClauseSet clauses;
  private final List<Choice> choices = new ArrayList<>();

  /**
   * By positive literal, what it implies through a clause of two. What a negative one implies is
   * left out, since that is everything that depends on a package.
   */
  private final IntRows needs;

  /** The literals that have the current stamp are those that have been reached. */
  private final int[] stamps;

  private int stamp;
  private long work;

  CommonNeeds(ClauseSet clauses) {
    this.clauses = clauses;
    this.needs = new IntRows(clauses.literalCount());
    this.stamps = new int[clauses.literalCount()];
    for (int number = 0; number < clauses.endOfNumbers(); number++) {
      if (clauses.has(number)) {
        read(clauses.get(number));
      }
    }
  }

  private void read(int[] clause) {
    IntList subjects = new IntList(2);
    IntList options = new IntList(clause.length);
    for (int literal : clause) {
      if (Lit.isNegated(literal)) {
        subjects.add(Lit.not(literal));
      } else {
        options.add(literal);
      }
    }
    if (subjects.size() == 2 && options.isEmpty()) {
      needs.add(subjects.get(0), Lit.not(subjects.get(1)));
      needs.add(subjects.get(1), Lit.not(subjects.get(0)));
    } else if (subjects.size() == 1 && options.size() == 1) {
      needs.add(subjects.get(0), options.get(0));
    } else if (subjects.size() == 1 && options.size() > 1) {
      choices.add(new Choice(subjects.get(0), options));
    }
  }

  void run(StopSignal stop) {
    long limit = (long) WORK_PER_CLAUSE * clauses.endOfNumbers();
    for (int i = 0; i < choices.size() && work < limit; i++) {
      stop.check();
      state(choices.get(i).subject, commonTo(choices.get(i).options));
    }
  }

  private IntList commonTo(IntList options) {
    stamp++;
    IntList common = reach(options.get(0));
    for (int i = 1; i < options.size() && !common.isEmpty(); i++) {
      stamp++;
      reach(options.get(i));
      common = common.where(this::isReached);
    }
    return common;
  }

  /** Adds a clause for each need that does not follow from the subject's other needs. */
  private void state(int subject, IntList common) {
    if (common.isEmpty()) {
      return;
    }
    stamp++;
    reach(subject);
    for (int need : common.toArray()) {
      if (!isReached(need) && need != Lit.not(subject)) {
        reach(need);
        needs.add(subject, need);
        clauses.add(new int[] {Lit.not(subject), need});
      }
    }
  }

  /** Stamps a literal and all that it needs, the nearest first, and returns those. */
  private IntList reach(int start) {
    IntList reached = IntList.of(start);
    stamps[start] = stamp;
    for (int next = 0; next < reached.size(); next++) {
      int[] row = needs.row(reached.get(next));
      work += row[0];
      for (int i = 1; i < row[0]; i++) {
        if (!isReached(row[i])) {
          stamps[row[i]] = stamp;
          reached.add(row[i]);
        }
      }
    }
    return reached;
  }

  private boolean isReached(int literal) {
    return stamps[literal] == stamp;
  }
}
