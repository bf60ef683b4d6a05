package org.lexcudf.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.engine.propagation.VariableOrder;
import org.lexcudf.pb.Lit;

/**
 * Conflict analysis by resolution: first-UIP clauses, and cores of assumptions.
 *
 * <p>Invariant: between calls, no variable is marked.
 */
final class Resolution {
  private static final byte UNSEEN = 0;
  private static final byte SEEN = 1;
  private static final byte NEEDED = 2;

  /** Bounds the recursion of clause minimisation. */
  private static final int MAX_DEPTH = 40;

  /** The last learned clause: the asserted literal, then one of the highest level below. */
  final IntList learned = new IntList();

  private final Trail trail;
  private final Propagator propagator;
  private final VariableOrder order;
  private final IntList pending = new IntList();
  private final IntList marked = new IntList();
  private final BitSet levelsSeen = new BitSet();
  private byte[] marks = new byte[0];
  private boolean resolved;

  Resolution(Trail trail, Propagator propagator, VariableOrder order) {
    this.trail = trail;
    this.propagator = propagator;
    this.order = order;
  }

  void ensureVariables(int capacity) {
    marks = Arrays.copyOf(marks, capacity);
  }

  /** Whether the last learned clause took any step from the conflict. */
  boolean hasResolved() {
    return resolved;
  }

  /** Fills {@link #learned} from the propagator's conflict, and returns its number of levels. */
  int learn() {
    assert marked.isEmpty();
    learned.clear();
    learned.add(Lit.NONE);
    pending.clear();
    pending.addAll(propagator.conflict);
    int position = trail.size();
    resolved = false;
    for (int open = absorbPending(); ; open += absorbPending() - 1) {
      do {
        position--;
      } while (marks[Lit.variable(trail.literalAt(position))] == UNSEEN);
      if (open == 1) {
        break;
      }
      resolved = true;
      propagator.explain(trail.literalAt(position), pending);
    }
    learned.set(0, Lit.not(trail.literalAt(position)));
    int glue = minimise();
    clearMarks();
    return glue;
  }

  /** Returns how many of the pending literals are new and of the current level. */
  private int absorbPending() {
    int current = 0;
    for (int i = 0; i < pending.size(); i++) {
      int variable = Lit.variable(pending.get(i));
      int level = trail.levelOf(variable);
      if (marks[variable] == UNSEEN && level > Trail.ROOT) {
        mark(variable, SEEN);
        order.bump(variable);
        if (level == trail.level()) {
          current++;
        } else {
          learned.add(pending.get(i));
        }
      }
    }
    pending.clear();
    return current;
  }

  /** Drops the literals that the others imply (Sörensson and Biere, 2009). */
  private int minimise() {
    levelsSeen.clear();
    for (int i = 1; i < learned.size(); i++) {
      levelsSeen.set(levelOf(learned.get(i)));
    }
    int kept = 1;
    for (int i = 1; i < learned.size(); i++) {
      int literal = learned.get(i);
      if (!isImplied(literal, 0)) {
        boolean highest = kept > 1 && levelOf(literal) > levelOf(learned.get(1));
        learned.set(kept++, highest ? learned.get(1) : literal);
        if (highest) {
          learned.set(1, literal);
        }
      }
    }
    learned.truncate(kept);
    return levelsSeen.cardinality() + 1;
  }

  private boolean isImplied(int falseLiteral, int depth) {
    if (trail.reasonOf(Lit.variable(falseLiteral)) == Reason.NONE || depth > MAX_DEPTH) {
      return false;
    }
    int from = pending.size();
    propagator.explain(Lit.not(falseLiteral), pending);
    boolean implied = true;
    for (int i = from; implied && i < pending.size(); i++) {
      int cause = pending.get(i);
      int variable = Lit.variable(cause);
      if (levelOf(cause) > Trail.ROOT) {
        if (marks[variable] == UNSEEN) {
          boolean follows = levelsSeen.get(levelOf(cause)) && isImplied(cause, depth + 1);
          mark(variable, follows ? SEEN : NEEDED);
        }
        implied = marks[variable] == SEEN;
      }
    }
    pending.truncate(from);
    return implied;
  }

  /** Appends the assumptions that make the given literals false, at the level of assumptions. */
  void addAssumptionsBehind(IntList falseLiterals, IntList core) {
    pending.clear();
    pending.addAll(falseLiterals);
    while (!pending.isEmpty()) {
      int literal = Lit.not(pending.removeLast());
      int variable = Lit.variable(literal);
      if (marks[variable] == UNSEEN && trail.levelOf(variable) > Trail.ROOT) {
        mark(variable, SEEN);
        if (trail.reasonOf(variable) == Reason.NONE) {
          core.add(literal);
        } else {
          propagator.explain(literal, pending);
        }
      }
    }
    clearMarks();
  }

  private int levelOf(int literal) {
    return trail.levelOf(Lit.variable(literal));
  }

  private void mark(int variable, byte mark) {
    marks[variable] = mark;
    marked.add(variable);
  }

  private void clearMarks() {
    for (int i = 0; i < marked.size(); i++) {
      marks[marked.get(i)] = UNSEEN;
    }
    marked.clear();
  }
}
