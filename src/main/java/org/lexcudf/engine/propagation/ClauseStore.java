package org.lexcudf.engine.propagation;

import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.LongList;
import org.lexcudf.base.Sorting;
import org.lexcudf.pb.Lit;

/**
 * The clauses of three or more literals, end to end in one array, and their watches.
 *
 * <p>A clause is known by its offset. If it is the reason of a literal, that one stands first.
 *
 * <p>Invariant: each clause is watched by its first two literals, and by no other.
 */
public final class ClauseStore {
  /** The cells before the literals. */
  private static final int SIZE = 0;

  /** Where the last search for a new watch ended (Gent, 2013). */
  private static final int RESUME = 1;

  /** 0 for a given clause; else its number of decision levels when learned, and the USED bit. */
  private static final int GLUE = 2;

  static final int HEADER = 3;

  /** Not the offset of a clause. */
  static final int NONE = -1;

  private static final int USED = 1 << 30;
  private static final int DELETED = -1;

  /** Clauses over so few levels are kept for ever (Audemard and Simon, 2009). */
  private static final int KEPT_GLUE = 2;

  private final Trail trail;
  private final IntList cells = new IntList(1 << 10);

  /**
   * For each literal, the clauses to visit when it turns false, each with a blocking literal whose
   * truth spares the visit.
   */
  private final IntRows watches = new IntRows(0);

  private final IntList learned = new IntList();

  ClauseStore(Trail trail) {
    this.trail = trail;
  }

  void ensureVariables(int capacity) {
    watches.ensureKeys(2 * capacity);
  }

  /** Makes room for so many cells in each literal's watches, and in the clauses. */
  void reserve(int[] watchCells, int clauseCells) {
    watches.reserve(watchCells);
    cells.reserve(clauseCells + clauseCells / 8);
  }

  /** Visits the clauses that watch a newly false literal. It returns one in conflict, or NONE. */
  int propagate(int falsified) {
    if (!watches.mayHave(falsified)) {
      return NONE;
    }
    int[] row = watches.row(falsified);
    int end = row[0];
    byte[] values = trail.values();
    int[] array = cells.array();
    int kept = 1;
    for (int i = 1; i < end; i += 2) {
      int clause = row[i];
      int blocker = row[i + 1];
      if (values[blocker] != Trail.TRUE) {
        int first = clause + HEADER;
        blocker = array[first] ^ array[first + 1] ^ falsified;
        if (values[blocker] != Trail.TRUE) {
          array[first] = blocker;
          int found = findWatch(array, clause, values);
          if (found > 0) { // Another literal takes over the watch.
            array[first + 1] = array[found];
            array[found] = falsified;
            watches.add(array[first + 1], clause, blocker);
            continue;
          }
          array[first + 1] = falsified;
          if (values[blocker] == Trail.FALSE) { // Every literal is false.
            System.arraycopy(row, i, row, kept, end - i);
            row[0] = kept + end - i;
            return clause;
          }
          trail.assign(blocker, Reason.of(Reason.CLAUSE, clause));
        }
      }
      row[kept++] = clause;
      row[kept++] = blocker;
    }
    row[0] = kept;
    return NONE;
  }

  /** The cell of an unwatched literal that is not false, or 0. */
  private static int findWatch(int[] array, int clause, byte[] values) {
    int first = clause + HEADER;
    int resume = first + array[clause + RESUME];
    int end = first + array[clause + SIZE];
    int cell = resume;
    do {
      if (values[array[cell]] != Trail.FALSE) {
        array[clause + RESUME] = cell - first;
        return cell;
      }
      cell = cell + 1 == end ? first + 2 : cell + 1;
    } while (cell != resume);
    return 0;
  }

  int add(IntList literals, int glue) {
    int clause = cells.size();
    cells.add(literals.size());
    cells.add(2);
    cells.add(glue);
    cells.addAll(literals);
    watches.add(literals.get(0), clause, literals.get(1));
    watches.add(literals.get(1), clause, literals.get(0));
    if (glue > 0) {
      learned.add(clause);
    }
    return clause;
  }

  /** Appends the literals of a clause from an index on, and notes that it was of use. */
  void use(int clause, int firstIndex, IntList target) {
    int[] array = cells.array();
    target.addAll(array, clause + HEADER + firstIndex, clause + HEADER + array[clause + SIZE]);
    if (array[clause + GLUE] != 0) {
      array[clause + GLUE] |= USED;
    }
  }

  /** Takes the clause of a range of literals. */
  public interface Target {
    void add(int[] literals, int from, int to);
  }

  public void sendGivenTo(Target target) {
    int[] array = cells.array();
    for (int clause = 0; clause < cells.size(); clause += HEADER + array[clause + SIZE]) {
      if (array[clause + GLUE] == 0) {
        target.add(array, clause + HEADER, clause + HEADER + array[clause + SIZE]);
      }
    }
  }

  /** Deletes the worse half of the learned clauses that were of no use since the last call. */
  public void reduce() {
    int[] array = cells.array();
    IntList idle = new IntList();
    LongList badness = new LongList();
    for (int i = 0; i < learned.size(); i++) {
      int clause = learned.get(i);
      if (array[clause + GLUE] >= USED) {
        array[clause + GLUE] -= USED;
      } else if (array[clause + GLUE] > KEPT_GLUE && !isReason(clause)) {
        idle.add(clause);
        badness.add(((long) array[clause + GLUE] << Integer.SIZE) | array[clause + SIZE]);
      }
    }
    int[] order = Sorting.order(badness.toArray());
    for (int i = order.length / 2; i < order.length; i++) {
      array[idle.get(order[i]) + GLUE] = DELETED;
    }
    if (order.length > 0) {
      compact();
    }
    assert holdsInvariant();
  }

  private boolean isReason(int clause) {
    int first = cells.get(clause + HEADER);
    return trail.value(first) == Trail.TRUE
        && trail.reasonOf(Lit.variable(first)) == Reason.of(Reason.CLAUSE, clause);
  }

  private void compact() {
    int[] array = cells.array();
    int first = learned.get(0);
    for (int literal = 0; literal < 2 * trail.variableCount(); literal++) {
      dropWatchesFrom(watches.row(literal), first);
    }
    learned.clear();
    int target = first;
    for (int clause = first, length; clause < cells.size(); clause += length) {
      length = HEADER + array[clause + SIZE];
      if (array[clause + GLUE] == DELETED) {
        continue;
      }
      if (isReason(clause)) {
        trail.moveReason(Lit.variable(array[clause + HEADER]), Reason.of(Reason.CLAUSE, target));
      }
      System.arraycopy(array, clause, array, target, length);
      watches.add(array[target + HEADER], target, array[target + HEADER + 1]);
      watches.add(array[target + HEADER + 1], target, array[target + HEADER]);
      if (array[target + GLUE] != 0) {
        learned.add(target);
      }
      target += length;
    }
    cells.truncate(target);
  }

  private static void dropWatchesFrom(int[] row, int firstClause) {
    int kept = 1;
    for (int i = 1; i < row[0]; i += 2) {
      if (row[i] < firstClause) {
        row[kept++] = row[i];
        row[kept++] = row[i + 1];
      }
    }
    row[0] = kept;
  }

  public boolean holdsInvariant() {
    int[] array = cells.array();
    int balance = 0;
    for (int clause = 0; clause < cells.size(); clause += HEADER + array[clause + SIZE]) {
      balance += 2;
    }
    for (int literal = 0; literal < trail.values().length; literal++) {
      int[] row = watches.row(literal);
      for (int i = 1; i < row[0]; i += 2, balance--) {
        if (array[row[i] + HEADER] != literal && array[row[i] + HEADER + 1] != literal) {
          return false;
        }
      }
    }
    return balance == 0;
  }
}
