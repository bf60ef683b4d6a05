package org.lexcudf.engine.propagation;

import java.util.Arrays;
import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.Lit;

/**
 * The clauses of a {@link Draft}. Each is filed under one literal, its <em>support</em>, and needs
 * no attention until that is flipped.
 *
 * <p>Invariant: each support is true in the model, and the learned clauses come after all others.
 */
public final class SupportedClauses {
  public static final int NONE = 0;

  private static final int NEXT = 0;
  private static final int END = 1;
  private static final int HEADER = 2;

  private final Draft draft;

  /** Each clause is the next one with its support, the index after its end, and its literals. */
  private final IntList cells = IntList.of(NONE);

  /** By literal, the first clause that it supports. */
  private int[] firsts = new int[0];

  private final IntList learned = new IntList();

  public SupportedClauses(Draft draft) {
    this.draft = draft;
  }

  public void ensureVariables(int capacity) {
    firsts = Arrays.copyOf(firsts, 2 * capacity);
  }

  /** The array that {@link #start} and {@link #end} point into, until a clause is added. */
  public int[] cells() {
    return cells.array();
  }

  public int start(int clause) {
    return clause + HEADER;
  }

  public int end(int clause) {
    return cells.get(clause + END);
  }

  /** Adds a clause that holds in the model. */
  public void add(int[] literals, int from, int to) {
    forgetLearned();
    fileUnderAnyTrue(store(literals, from, to));
  }

  /** Adds a clause that follows from the others, with a literal that is true in the model. */
  public int addLearned(IntList literals, int support) {
    int clause = store(literals.array(), 0, literals.size());
    file(clause, support);
    learned.add(clause);
    return clause;
  }

  public int learnedCount() {
    return learned.size();
  }

  private int store(int[] literals, int from, int to) {
    int clause = cells.size();
    cells.add(NONE);
    cells.add(clause + HEADER + to - from);
    cells.addAll(literals, from, to);
    return clause;
  }

  private void file(int clause, int support) {
    cells.set(clause + NEXT, firsts[support]);
    firsts[support] = clause;
  }

  private void fileUnderAnyTrue(int clause) {
    byte[] values = draft.values();
    for (int at = start(clause); at < end(clause); at++) {
      if (values[cells.get(at)] > 0) {
        file(clause, cells.get(at));
        return;
      }
    }
    throw new IllegalStateException("a model breaks a clause");
  }

  /** Finds other supports for the clauses of a literal that is no longer true in the model. */
  public void refile(int formerSupport) {
    int clause = firsts[formerSupport];
    firsts[formerSupport] = NONE;
    while (clause != NONE) {
      int next = cells.get(clause + NEXT);
      fileUnderAnyTrue(clause);
      clause = next;
    }
  }

  /**
   * Looks at the clauses whose support has become false. It assigns what they imply, and appends
   * those that have several ways left, all of them flips.
   *
   * @return a clause whose literals are all false, or {@link #NONE}
   */
  public int propagate(int falseSupport, IntList broken) {
    byte[] values = draft.values();
    int[] cells = this.cells.array();
    int previous = NONE;
    for (int clause = firsts[falseSupport], next; clause != NONE; clause = next) {
      next = cells[clause + NEXT];
      int openCount = 0;
      int open = Lit.NONE;
      int support = Lit.NONE;
      boolean satisfied = false;
      for (int at = clause + HEADER; at < cells[clause + END] && !satisfied; at++) {
        int value = values[cells[at]];
        satisfied = value == Draft.TRUE;
        if (value != Draft.FALSE) {
          openCount++;
          open = cells[at];
          support = value == Draft.TRUE_IN_MODEL ? open : support;
        }
      }
      if (openCount == 0) {
        return clause;
      } else if (openCount == 1 && !satisfied) {
        draft.assign(open, Reason.of(Reason.CLAUSE, clause));
      } else if (support == Lit.NONE && !satisfied) {
        broken.add(clause);
      }
      if (support == Lit.NONE) {
        previous = clause;
      } else {
        unlink(falseSupport, previous, next);
        file(clause, support);
      }
    }
    return NONE;
  }

  private void unlink(int support, int previous, int next) {
    if (previous == NONE) {
      firsts[support] = next;
    } else {
      cells.set(previous + NEXT, next);
    }
  }

  /** Deletes the learned clauses. The draft must have no tentative literal. */
  public void forgetLearned() {
    if (learned.isEmpty()) {
      return;
    }
    BitSet cleared = new BitSet();
    for (int i = 0; i < learned.size(); i++) {
      for (int at = start(learned.get(i)); at < end(learned.get(i)); at++) {
        int literal = cells.get(at);
        if (draft.isInModel(literal) && !cleared.get(literal)) {
          cleared.set(literal);
          unlinkFrom(learned.get(0), literal);
        }
      }
    }
    cells.truncate(learned.get(0));
    learned.clear();
  }

  private void unlinkFrom(int firstDeleted, int support) {
    int previous = NONE;
    for (int clause = firsts[support]; clause != NONE; clause = cells.get(clause + NEXT)) {
      if (clause < firstDeleted) {
        previous = clause;
      } else {
        unlink(support, previous, cells.get(clause + NEXT));
      }
    }
  }
}
