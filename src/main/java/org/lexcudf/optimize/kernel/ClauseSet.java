package org.lexcudf.optimize.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntRows;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Lit;

/** Numbered clauses that can be found by their literals, and removed. */
final class ClauseSet {
  private final List<int @Nullable []> clauses = new ArrayList<>();

  /** By literal, its clauses. Those that are removed stay until the row is next read. */
  private final IntRows occurrences;

  private final int[] counts;

  /** The variables that have gained or lost a clause since they were last taken. */
  private final BitSet changed = new BitSet();

  ClauseSet(int variableCount) {
    occurrences = new IntRows(2 * variableCount);
    counts = new int[2 * variableCount];
  }

  int literalCount() {
    return counts.length;
  }

  /** The numbers are below this. */
  int endOfNumbers() {
    return clauses.size();
  }

  boolean has(int number) {
    return clauses.get(number) != null;
  }

  int[] get(int number) {
    return requireNonNull(clauses.get(number));
  }

  int countWith(int literal) {
    return counts[literal];
  }

  boolean mentions(int variable) {
    return counts[Lit.of(variable)] + counts[Lit.not(Lit.of(variable))] > 0;
  }

  /** The numbers of the clauses that have a literal. */
  int[] with(int literal) {
    int[] row = occurrences.row(literal);
    if (row[0] - 1 > counts[literal]) {
      int end = 1;
      for (int i = 1; i < row[0]; i++) {
        if (has(row[i])) {
          row[end++] = row[i];
        }
      }
      row[0] = end;
    }
    return Arrays.copyOfRange(row, 1, row[0]);
  }

  void add(int[] clause) {
    for (int literal : clause) {
      occurrences.add(literal, clauses.size());
      counts[literal]++;
      changed.set(Lit.variable(literal));
    }
    clauses.add(clause);
  }

  int[] remove(int number) {
    int[] clause = requireNonNull(clauses.set(number, null));
    for (int literal : clause) {
      counts[literal]--;
      changed.set(Lit.variable(literal));
    }
    return clause;
  }

  /** The first changed variable from one on, which then counts as unchanged; or else -1. */
  int takeChanged(int from) {
    int variable = changed.nextSetBit(from);
    if (variable >= 0) {
      changed.clear(variable);
    }
    return variable;
  }

  void sendTo(ConstraintSink sink) {
    for (int[] clause : clauses) {
      if (clause != null) {
        sink.addClause(clause);
      }
    }
  }
}
