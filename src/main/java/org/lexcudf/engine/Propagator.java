package org.lexcudf.engine;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;

/** Holds the constraints, assigns what they imply, and can say why. */
final class Propagator {
  final ClauseStore clauses = new ClauseStore();
  final LinearStore linears;

  /** After a failed {@link #propagate}: literals that are all false, though one must be true. */
  final IntList conflict = new IntList();

  /** The linear constraint that is in conflict, if it is one. */
  int conflictLinear = LinearStore.NONE;

  private final Trail trail;

  /** By literal, what it implies through clauses of two literals. */
  private final IntRows implications = new IntRows(0);

  /** By literal, the groups of which it is the only true member if it is true. */
  private final IntRows groupsOf = new IntRows(0);

  private final List<int[]> groups = new ArrayList<>();

  /** A measure of the work done that is the same on every run. */
  long propagations;

  Propagator(Trail trail) {
    this.trail = trail;
    this.linears = new LinearStore(trail);
  }

  void ensureVariables(int capacity) {
    implications.ensureKeys(2 * capacity);
    groupsOf.ensureKeys(2 * capacity);
    clauses.watches.ensureKeys(2 * capacity);
    linears.occurrences.ensureKeys(2 * capacity);
  }

  /** Sizes the rows for a problem's clauses, which saves the time and memory of growing them. */
  void reserveFor(PbProblem problem) {
    int[] implied = new int[2 * problem.variableCount()];
    int[] watched = new int[implied.length];
    int[] literals = problem.literals();
    int cells = 0;
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      int start = problem.clauseStart(clause);
      int size = problem.clauseStart(clause + 1) - start;
      if (size == 2) {
        implied[Lit.not(literals[start])]++;
        implied[Lit.not(literals[start + 1])]++;
      } else if (size > 2) {
        watched[literals[start]] += 2;
        watched[literals[start + 1]] += 2;
        cells += ClauseStore.HEADER + size;
      }
    }
    implications.reserve(implied);
    clauses.watches.reserve(watched);
    clauses.cells.reserve(cells + cells / 8);
  }

  /** Adds a clause of two or more literals, and returns it as the reason for its first. */
  int addClause(IntList literals, int glue) {
    if (literals.size() > 2) {
      return Reason.of(Reason.CLAUSE, clauses.add(literals, glue));
    }
    implications.add(Lit.not(literals.get(0)), literals.get(1));
    implications.add(Lit.not(literals.get(1)), literals.get(0));
    return Reason.of(Reason.BINARY, Lit.not(literals.get(1)));
  }

  void addAtMostOne(int[] members) {
    for (int member : members) {
      groupsOf.add(member, groups.size());
    }
    groups.add(members);
  }

  /** Propagates to a fixed point, or returns false at the first conflict. */
  boolean propagate() {
    Trail trail = this.trail;
    conflictLinear = LinearStore.NONE;
    while (trail.head < trail.size) {
      int literal = trail.literals[trail.head++];
      propagations++;
      int[] counted = linears.occurrences.row(literal);
      if (counted[0] > 1) {
        propagations += counted[0] / 8;
        conflictLinear = linears.propagate(counted);
        if (conflictLinear != LinearStore.NONE) {
          conflict.clear();
          linears.explain(conflictLinear, Lit.NONE, conflict);

          return false;
        }
      }
      if (!propagateBinary(literal) || !propagateClauses(literal ^ 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean propagateBinary(int literal) {
    byte[] values = trail.values;
    int reason = Reason.of(Reason.BINARY, literal);
    int[] implied = implications.row(literal);
    for (int i = 1, end = implied[0]; i < end; i++) {
      int value = values[implied[i]];
      if (value == Trail.UNSET) {
        trail.assign(implied[i], reason);
      } else if (value == Trail.FALSE) {
        return binaryConflict(literal ^ 1, implied[i]);
      }
    }
    int[] memberships = groupsOf.row(literal);
    for (int i = 1; i < memberships[0]; i++) {
      for (int member : groups.get(memberships[i])) {
        if (values[member] == Trail.UNSET) {
          trail.assign(member ^ 1, reason);
        } else if (values[member] == Trail.TRUE && member != literal) {
          return binaryConflict(literal ^ 1, member ^ 1);
        }
      }
    }
    return true;
  }

  private boolean binaryConflict(int first, int second) {
    conflict.clear();
    conflict.add(first);
    conflict.add(second);
    return false;
  }

  private boolean propagateClauses(int falsified) {
    int[] row = clauses.watches.row(falsified);
    int end = row[0];
    if (end == 1) {
      return true;
    }
    byte[] values = trail.values;
    int[] cells = clauses.cells.array();
    int kept = 1;
    for (int i = 1; i < end; i += 2) {
      int clause = row[i];
      int blocker = row[i + 1];
      if (values[blocker] != Trail.TRUE) {
        int first = clause + ClauseStore.HEADER;
        blocker = cells[first] ^ cells[first + 1] ^ falsified;
        if (values[blocker] != Trail.TRUE) {
          cells[first] = blocker;
          int found = findWatch(cells, clause, values);
          if (found > 0) {
            // Another literal takes over the watch.
            cells[first + 1] = cells[found];
            cells[found] = falsified;
            clauses.watches.add(cells[first + 1], clause, blocker);
            continue;
          }
          cells[first + 1] = falsified;
          if (values[blocker] == Trail.FALSE) {
            // Every literal is false.
            System.arraycopy(row, i, row, kept, end - i);
            row[0] = kept + end - i;
            conflict.clear();
            clauses.use(clause, 0, conflict);
            return false;
          }
          trail.assign(blocker, Reason.of(Reason.CLAUSE, clause));
        }
      }
      row[kept++] = clause;
      row[kept++] = blocker;
    }
    row[0] = kept;
    return true;
  }

  /** The cell of an unwatched literal that is not false, or 0. */
  private static int findWatch(int[] cells, int clause, byte[] values) {
    int first = clause + ClauseStore.HEADER;
    int resume = first + cells[clause + ClauseStore.RESUME];
    int end = first + cells[clause + ClauseStore.SIZE];
    int cell = resume;
    do {
      if (values[cells[cell]] != Trail.FALSE) {
        cells[clause + ClauseStore.RESUME] = cell - first;
        return cell;
      }
      cell = cell + 1 == end ? first + 2 : cell + 1;
    } while (cell != resume);
    return 0;
  }

  /** Appends the false literals that made a true literal follow. */
  void explain(int literal, IntList target) {
    int reason = trail.reasons[Lit.variable(literal)];
    int reference = Reason.reference(reason);
    switch (Reason.kind(reason)) {
      case Reason.BINARY -> target.add(Lit.not(reference));
      case Reason.CLAUSE -> clauses.use(reference, 1, target);
      case Reason.LINEAR -> linears.explain(reference, literal, target);
      default -> throw new IllegalStateException("the literal was not implied");
    }
  }

  /** Sends all constraints but the long learned ones. */
  void sendTo(ConstraintSink sink, int variableCount) {
    for (int literal = 0; literal < 2 * variableCount; literal++) {
      int[] implied = implications.row(literal);
      for (int i = 1; i < implied[0]; i++) {
        if (Lit.not(literal) < implied[i]) {
          sink.addClause(Lit.not(literal), implied[i]);
        }
      }
    }
    for (int[] group : groups) {
      sink.addLinear(Linear.atMostOne(group));
    }
    clauses.sendGivenTo(sink);
    linears.sendGivenTo(sink);
  }
}
