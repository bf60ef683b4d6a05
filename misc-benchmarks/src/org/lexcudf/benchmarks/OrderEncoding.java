package org.lexcudf.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * The interval orders on some solvers as an OPB file, with their distance from the votes as the
 * objective (Le Berre, Marquis and Öztürk, 2009). Two solvers are indifferent if neither is
 * preferred to the other.
 */
final class OrderEncoding {
  private final Votes votes;
  private final int size;
  private final StringBuilder objective = new StringBuilder();
  private final StringBuilder constraints = new StringBuilder();

  private OrderEncoding(Votes votes) {
    this.votes = votes;
    this.size = votes.solvers().size();
  }

  static String of(Votes votes) {
    return new OrderEncoding(votes).text();
  }

  /** The variable which says that one solver is preferred to another. */
  static String prefers(int better, int worse) {
    return "p" + better + "_" + worse;
  }

  private String text() {
    long allIndifferent = 0;
    for (int better = 0; better < size; better++) {
      for (int worse = 0; worse < size; worse++) {
        allIndifferent += votes.preferring(better, worse);
        if (better != worse) {
          addPair(better, worse);
          addIntervalRules(better, worse);
        }
      }
    }
    // OPB has no constants, so a variable that is always true carries this one.
    return "min: +" + allIndifferent + " one" + objective + ";\n+1 one >= 1;\n" + constraints;
  }

  /**
   * Compared with indifference, a preference pleases those who share it by 1, and displeases all
   * others by 1.
   */
  private void addPair(int better, int worse) {
    int sharing = votes.preferring(better, worse);
    long cost = votes.voters() - 2L * sharing;
    objective.append(cost < 0 ? " " : " +").append(cost).append(' ').append(prefers(better, worse));
    if (sharing == votes.voters()) {
      addClause(List.of(prefers(better, worse)));
    } else if (votes.indifferent(better, worse) == votes.voters()) {
      addClause(List.of("~" + prefers(better, worse)));
    }
  }

  /**
   * A relation is an interval order exactly if, with xPy and zPt, it has xPt or zPy, and it has no
   * xPx. That takes fewer and shorter clauses than the definition by indifference.
   */
  private void addIntervalRules(int x, int y) {
    for (int z = x + 1; z < size; z++) {
      for (int t = 0; t < size; t++) {
        if (t == z || t == y) {
          continue;
        }
        List<String> clause = new ArrayList<>(List.of("~" + prefers(x, y), "~" + prefers(z, t)));
        if (x != t) {
          clause.add(prefers(x, t));
        }
        if (z != y) {
          clause.add(prefers(z, y));
        }
        addClause(clause);
      }
    }
  }

  private void addClause(List<String> literals) {
    literals.forEach(literal -> constraints.append("+1 ").append(literal).append(' '));
    constraints.append(">= 1;\n");
  }
}
