package org.lexcudf.engine.propagation;

import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.LongList;
import org.lexcudf.base.Sorting;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * The cardinality and pseudo-Boolean constraints, propagated by counting.
 *
 * <p>A constraint is in conflict when its slack is negative, and implies each literal whose
 * coefficient is above the slack.
 *
 * <p>Invariant: the slack is the sum of the coefficients of the literals not yet propagated as
 * false, less the degree.
 */
public final class LinearStore {
  /** Not the id of a constraint. */
  public static final int NONE = -1;

  /** A constraint with its coefficients in descending order. */
  private static final class Entry {
    final Linear constraint;
    final boolean learned;
    final long fullSlack;
    long slack;
    long lastUse;

    /** The indices of the false literals, in the order of the trail. */
    final IntList falsified = new IntList();

    Entry(Linear constraint, boolean learned, long fullSlack) {
      this.constraint = constraint;
      this.learned = learned;
      this.fullSlack = fullSlack;
      this.slack = fullSlack;
    }

    void falsify(int index) {
      slack -= constraint.coefficients[index];
      falsified.add(index);
    }
  }

  /** Stands for a removed constraint: it has no literals, and holds. */
  private final Entry removed = new Entry(new Linear(new int[0], new long[0], 0), false, 0);

  /** By literal, the constraints that hold its negation, each with the index that it has there. */
  private final IntRows occurrences = new IntRows(0);

  private final Trail trail;
  private Entry[] entries = new Entry[4];
  private int size;
  private final IntList freeIds = new IntList();
  private int learnedCount;
  private long clock;

  LinearStore(Trail trail) {
    this.trail = trail;
  }

  void ensureVariables(int capacity) {
    occurrences.ensureKeys(2 * capacity);
  }

  /** The row to {@link #propagate} when a literal turns true. */
  int[] weakenedBy(int literal) {
    return occurrences.row(literal);
  }

  /** False only if no constraint loses slack when the literal turns true. */
  boolean counts(int literal) {
    return size > 0 && occurrences.mayHave(literal);
  }

  public boolean isEmpty() {
    return size == freeIds.size();
  }

  public int learnedCount() {
    return learnedCount;
  }

  /** Adds a constraint that is not in conflict, and assigns what it implies. */
  public void add(Linear unsorted, boolean learned) {
    int length = unsorted.literals.length;
    long[] coefficients = new long[length];
    int[] literals = unsorted.literals.clone();
    long total = 0;
    // The sort is ascending, so the coefficients are negated for it.
    for (int i = 0; i < length; i++) {
      coefficients[i] = -unsorted.coefficients[i];
      total += unsorted.coefficients[i];
    }
    Sorting.sort(coefficients, literals, 0, length);
    int id = freeIds.isEmpty() ? size++ : freeIds.removeLast();
    IntList counted = new IntList();
    LongList positions = new LongList();
    for (int i = 0; i < length; i++) {
      coefficients[i] = -coefficients[i];
      occurrences.add(Lit.not(literals[i]), id, i);
      int position = trail.positionOf(Lit.variable(literals[i]));
      if (trail.value(literals[i]) == Trail.FALSE && position < trail.head()) {
        counted.add(i);
        positions.add(position);
      }
    }
    Entry entry =
        new Entry(
            new Linear(literals, coefficients, unsorted.degree), learned, total - unsorted.degree);
    for (int next : Sorting.order(positions.toArray())) {
      entry.falsify(counted.get(next));
    }
    if (id == entries.length) {
      entries = Arrays.copyOf(entries, 2 * id);
    }
    entries[id] = entry;
    entry.lastUse = ++clock;
    learnedCount += learned ? 1 : 0;
    imply(id, entry);
  }

  /**
   * Counts a literal that became true, and returns a constraint in conflict or {@link #NONE}. It
   * goes on after a conflict, since {@link #undo} takes back the whole row.
   */
  int propagate(int[] row) {
    int conflict = NONE;
    for (int i = 1; i < row[0]; i += 2) {
      Entry entry = entries[row[i]];
      entry.falsify(row[i + 1]);
      if (entry.slack < 0) {
        conflict = row[i];
      } else if (conflict == NONE) {
        imply(row[i], entry);
      }
    }
    return conflict;
  }

  private void imply(int id, Entry entry) {
    long[] coefficients = entry.constraint.coefficients;
    int[] literals = entry.constraint.literals;
    for (int i = 0; i < literals.length && coefficients[i] > entry.slack; i++) {
      if (trail.value(literals[i]) == Trail.UNSET) {
        trail.assign(literals[i], Reason.of(Reason.LINEAR, id));
      }
    }
  }

  /** Takes back {@link #propagate} for the literals from a position of the trail on. */
  public void undo(int from) {
    for (int position = isEmpty() ? -1 : trail.head() - 1; position >= from; position--) {
      int[] row = occurrences.row(trail.literalAt(position));
      for (int i = 1; i < row[0]; i += 2) {
        Entry entry = entries[row[i]];
        entry.slack += entry.constraint.coefficients[entry.falsified.removeLast()];
      }
    }
  }

  /**
   * Appends the earliest false literals that imply a literal. For {@link Lit#NONE}, it appends
   * those that put the constraint in conflict.
   */
  void explain(int id, int implied, IntList target) {
    Entry entry = entries[id];
    long slack = entry.fullSlack;
    if (implied != Lit.NONE) {
      int[] row = occurrences.row(Lit.not(implied));
      slack -= entry.constraint.coefficients[row[indexIn(row, id) + 1]];
    }
    for (int i = 0; slack >= 0; i++) {
      int index = entry.falsified.get(i);
      slack -= entry.constraint.coefficients[index];
      target.add(entry.constraint.literals[index]);
    }
  }

  /** Returns a constraint, and notes that it was of use. */
  public Linear use(int id) {
    entries[id].lastUse = ++clock;
    return entries[id].constraint;
  }

  /** Deletes the half of the learned constraints that has been idle longest. */
  public void reduce() {
    IntList idle = new IntList();
    LongList uses = new LongList();
    for (int id = 0; id < size; id++) {
      if (entries[id].learned && !isReason(id)) {
        idle.add(id);
        uses.add(entries[id].lastUse);
      }
    }
    int[] order = Sorting.order(uses.toArray());
    for (int i = 0; i < order.length / 2; i++) {
      remove(idle.get(order[i]));
    }
  }

  /** At level 0, deletes the constraints that a true literal satisfies by itself. */
  public void removeSatisfiedBy(int literal) {
    int[] row = occurrences.row(Lit.not(literal)).clone();
    for (int i = 1; i < row[0]; i += 2) {
      Linear constraint = entries[row[i]].constraint;
      if (constraint.coefficients[row[i + 1]] >= constraint.degree) {
        remove(row[i]);
      }
    }
  }

  private boolean isReason(int id) {
    for (int literal : entries[id].constraint.literals) {
      if (trail.value(literal) == Trail.TRUE
          && trail.reasonOf(Lit.variable(literal)) == Reason.of(Reason.LINEAR, id)) {
        return true;
      }
    }
    return false;
  }

  private void remove(int id) {
    for (int literal : entries[id].constraint.literals) {
      int[] row = occurrences.row(Lit.not(literal));
      int at = indexIn(row, id);
      row[0] -= 2;
      row[at] = row[row[0]];
      row[at + 1] = row[row[0] + 1];
    }
    learnedCount -= entries[id].learned ? 1 : 0;
    entries[id] = removed;
    freeIds.add(id);
  }

  private static int indexIn(int[] row, int id) {
    int at = 1;
    while (row[at] != id) {
      at += 2;
    }
    return at;
  }

  void sendGivenTo(ConstraintSink sink) {
    for (int id = 0; id < size; id++) {
      if (!entries[id].learned && entries[id] != removed) {
        sink.addLinear(entries[id].constraint);
      }
    }
  }

  public boolean holdsInvariant() {
    for (int id = 0; id < size; id++) {
      Linear constraint = entries[id].constraint;
      long slack = -constraint.degree;
      for (int i = 0; i < constraint.literals.length; i++) {
        int literal = constraint.literals[i];
        boolean counted =
            trail.value(literal) == Trail.FALSE
                && trail.positionOf(Lit.variable(literal)) < trail.head();
        slack += counted ? 0 : constraint.coefficients[i];
      }
      if (slack != entries[id].slack) {
        return false;
      }
    }
    return true;
  }
}
