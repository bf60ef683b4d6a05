package org.lexcudf.engine;

import java.util.Arrays;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Draft;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.SupportedClauses;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.Lit;

/** Conflict analysis on a {@link Draft}, as {@link Resolution} is on the trail. */
final class DraftAnalysis {
  private final Draft draft;
  private final SupportedClauses clauses;
  private final IntList pending = new IntList();
  private final IntList marked = new IntList();
  private boolean[] marks = new boolean[0];

  /** By variable, in how many conflicts it has had a part. */
  private int[] blames = new int[0];

  DraftAnalysis(Draft draft, SupportedClauses clauses) {
    this.draft = draft;
    this.clauses = clauses;
  }

  void ensureVariables(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
    blames = Arrays.copyOf(blames, capacity);
  }

  int blameOf(int literal) {
    return blames[Lit.variable(literal)];
  }

  /** The first-UIP clause of a conflict at the current level. The asserted literal comes last. */
  IntList learn(IntList conflict) {
    IntList learned = new IntList();
    pending.addAll(conflict);
    IntList assigned = draft.assigned;
    int position = assigned.size();
    for (int open = absorbPending(learned); ; open += absorbPending(learned) - 1) {
      do {
        position--;
      } while (!marks[Lit.variable(assigned.get(position))]);
      if (open == 1) {
        break;
      }
      explain(assigned.get(position));
    }
    learned.add(Lit.not(assigned.get(position)));
    clearMarks();
    return learned;
  }

  /** Returns how many of the pending literals are new and of the current level. */
  private int absorbPending(IntList learned) {
    int current = 0;
    while (!pending.isEmpty()) {
      int literal = pending.removeLast();
      if (mark(literal)) {
        blames[Lit.variable(literal)]++;
        if (draft.levelOf(literal) == draft.level()) {
          current++;
        } else {
          learned.add(literal);
        }
      }
    }
    return current;
  }

  /** The assumptions behind a conflict in which no decision has a part. */
  int[] core(IntList conflict) {
    IntList core = new IntList();
    pending.addAll(conflict);
    while (!pending.isEmpty()) {
      int literal = Lit.not(pending.removeLast());
      if (!mark(literal)) {
        continue;
      }
      if (draft.reasonOf(literal) == Reason.NONE) {
        core.add(literal);
      } else {
        explain(literal);
      }
    }
    clearMarks();
    return core.toArray();
  }

  /** Makes the false literals pending that a true one follows from. */
  private void explain(int literal) {
    int reason = draft.reasonOf(literal);
    int reference = Reason.reference(reason);
    if (Reason.kind(reason) == Reason.BINARY) {
      pending.add(Lit.not(reference));
      return;
    }
    int[] cells = clauses.cells();
    for (int at = clauses.start(reference); at < clauses.end(reference); at++) {
      if (cells[at] != literal) {
        pending.add(cells[at]);
      }
    }
  }

  /** Marks a literal's variable, unless that is marked already or has its value for good. */
  private boolean mark(int literal) {
    int variable = Lit.variable(literal);
    if (marks[variable] || draft.levelOf(literal) == Trail.ROOT) {
      return false;
    }
    marks[variable] = true;
    marked.add(variable);
    return true;
  }

  private void clearMarks() {
    while (!marked.isEmpty()) {
      marks[marked.removeLast()] = false;
    }
  }
}
