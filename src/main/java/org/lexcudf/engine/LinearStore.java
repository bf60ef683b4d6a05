package org.lexcudf.engine;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.base.IntRows;
import org.lexcudf.base.Sorting;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;

/**
 * The cardinality and pseudo-Boolean constraints, propagated by counting.
 *
 * <p>A constraint's slack is the total of its literals not yet propagated as false, less its
 * degree. It is in conflict when the slack is negative, and implies each literal whose coefficient
 * is above the slack.
 */
final class LinearStore {
  static final int NO_CONFLICT = -1;

  /** A constraint with its coefficients in descending order. */
  private static final class Entry {
    final Linear constraint;
    final long fullSlack;
    long slack;

    /** The indices of the false literals, in the order of the trail. */
    final IntList falsified = new IntList();

    Entry(Linear constraint, long fullSlack) {
      this.constraint = constraint;
      this.fullSlack = fullSlack;
      this.slack = fullSlack;
    }
  }

  /** By literal, pairs of a constraint that it weakens by being true, and the index there. */
  final IntRows occurrences = new IntRows(0);

  private final Trail trail;
  private final List<Entry> entries = new ArrayList<>();

  LinearStore(Trail trail) {
    this.trail = trail;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Adds a constraint whose literals are unassigned, and assigns what it implies. */
  void add(Linear unsorted) {
    int size = unsorted.literals.length;
    long[] coefficients = new long[size];
    int[] literals = unsorted.literals.clone();
    long total = 0;
    for (int i = 0; i < size; i++) {
      coefficients[i] = -unsorted.coefficients[i];
      total += unsorted.coefficients[i];
    }
    Sorting.sort(coefficients, literals, 0, size);
    int id = entries.size();
    for (int i = 0; i < size; i++) {
      coefficients[i] = -coefficients[i];
      occurrences.add(Lit.not(literals[i]), id, i);
    }
    Entry entry =
        new Entry(new Linear(literals, coefficients, unsorted.degree), total - unsorted.degree);
    entries.add(entry);
    imply(id, entry);
  }

  /** Counts a literal that became true, in all its constraints even after one is in conflict. */
  int propagate(int[] row) {
    int conflict = NO_CONFLICT;
    for (int i = 1; i < row[0]; i += 2) {
      Entry entry = entries.get(row[i]);
      entry.slack -= entry.constraint.coefficients[row[i + 1]];
      entry.falsified.add(row[i + 1]);
      if (entry.slack < 0) {
        conflict = row[i];
      } else if (conflict == NO_CONFLICT) {
        imply(row[i], entry);
      }
    }
    return conflict;
  }

  private void imply(int id, Entry entry) {
    long[] coefficients = entry.constraint.coefficients;
    int[] literals = entry.constraint.literals;
    for (int i = 0; i < literals.length && coefficients[i] > entry.slack; i++) {
      if (trail.values[literals[i]] == Trail.UNSET) {
        trail.assign(literals[i], Reason.of(Reason.LINEAR, id));
      }
    }
  }

  /** Takes back {@link #propagate} for the last literal that was counted. */
  void undo(int literal) {
    int[] row = occurrences.row(literal);
    for (int i = 1; i < row[0]; i += 2) {
      Entry entry = entries.get(row[i]);
      entry.slack += entry.constraint.coefficients[entry.falsified.removeLast()];
    }
  }

  /** Appends the earliest false literals that imply a literal, or for NONE, that are a conflict. */
  void explain(int id, int implied, IntList target) {
    Entry entry = entries.get(id);
    long slack = entry.fullSlack;
    if (implied != Lit.NONE) {
      int[] row = occurrences.row(Lit.not(implied));
      int at = 1;
      while (row[at] != id) {
        at += 2;
      }
      slack -= entry.constraint.coefficients[row[at + 1]];
    }
    for (int i = 0; slack >= 0; i++) {
      int index = entry.falsified.get(i);
      slack -= entry.constraint.coefficients[index];
      target.add(entry.constraint.literals[index]);
    }
  }

  void sendGivenTo(ConstraintSink sink) {
    for (Entry entry : entries) {
      sink.addLinear(entry.constraint);
    }
  }
}
