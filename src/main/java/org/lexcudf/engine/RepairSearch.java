package org.lexcudf.engine;

import org.lexcudf.base.IntList;
import org.lexcudf.engine.propagation.Draft;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.SupportedClauses;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.Lit;

/**
 * Changes a {@link Draft} until no clause is broken, and learns from conflicts. Only flips are
 * propagated, since whatever agrees with the model breaks nothing.
 */
final class RepairSearch {
  /** So many of an option's implications are looked at before it is tried. */
  private static final int LOOKAHEAD = 16;

  /** So many implications count against an option as much as one conflict does. */
  private static final int IMPLICATIONS_PER_BLAME = 10;

  private final Draft draft;
  private final SupportedClauses clauses;
  private final DraftAnalysis analysis;

  /** The binary clauses and the at-most-one constraints are the engine's own. */
  private final Propagator shared;

  /** Literals that are all false, though one must be true. */
  final IntList conflict = new IntList();

  private int nextFlip;

  /** The clauses that it takes a choice among flips to mend. Those before the next are mended. */
  private final IntList broken = new IntList();

  private int nextBroken;

  /** For each decision, how many clauses were broken and how many mended before it. */
  private final IntList saved = new IntList();

  RepairSearch(Draft draft, SupportedClauses clauses, DraftAnalysis analysis, Propagator shared) {
    this.draft = draft;
    this.clauses = clauses;
    this.analysis = analysis;
    this.shared = shared;
  }

  /** Assigns a literal that is not assigned, in a draft that has no tentative one. */
  void start(int goal) {
    nextFlip = 0;
    nextBroken = 0;
    broken.clear();
    saved.clear();
    draft.assign(goal, Reason.NONE);
  }

  /** Goes on until no clause is broken, or returns false at the next {@link #conflict}. */
  boolean advance() {
    while (true) {
      if (nextFlip < draft.flips.size()) {
        if (!propagate(draft.flips.get(nextFlip++))) {
          return false;
        }
      } else if (nextBroken == broken.size()) {
        return true;
      } else if (!mend(broken.get(nextBroken))) {
        return false;
      }
    }
  }

  private boolean propagate(int flip) {
    shared.countWork(1);
    byte[] values = draft.values();
    int reason = Reason.of(Reason.BINARY, flip);
    int[] implied = shared.impliedBy(flip);
    for (int i = 1, end = implied[0]; i < end; i++) {
      if (values[implied[i]] == Draft.FALSE) {
        return binaryConflict(Lit.not(flip), implied[i]);
      } else if (values[implied[i]] != Draft.TRUE) {
        draft.assign(implied[i], reason);
      }
    }
    int[] memberships = shared.groupsOf(flip);
    for (int i = 1; i < memberships[0]; i++) {
      for (int member : shared.group(memberships[i])) {
        if (values[member] == Draft.TRUE && member != flip) {
          return binaryConflict(Lit.not(flip), Lit.not(member));
        } else if (values[member] != Draft.FALSE && member != flip) {
          draft.assign(Lit.not(member), reason);
        }
      }
    }
    int clause = clauses.propagate(Lit.not(flip), broken);
    return clause == SupportedClauses.NONE || clauseConflict(clause);
  }

  /** Assigns the option that is likely to break least, or returns false if none is left. */
  private boolean mend(int clause) {
    byte[] values = draft.values();
    int[] cells = clauses.cells();
    int start = clauses.start(clause);
    int end = clauses.end(clause);
    for (int at = start; at < end; at++) {
      if (values[cells[at]] == Draft.TRUE) {
        nextBroken++;
        return true;
      }
    }
    int openCount = 0;
    int best = Lit.NONE;
    for (int at = start; at < end; at++) {
      int option = cells[at];
      if (values[option] != Draft.FALSE && !ruleOutAtAGlance(option)) {
        best = openCount++ == 0 || risk(option) < risk(best) ? option : best;
      }
    }
    if (openCount == 0) {
      return clauseConflict(clause);
    } else if (openCount == 1) {
      draft.assign(best, Reason.of(Reason.CLAUSE, clause));
    } else {
      saved.add(broken.size());
      saved.add(nextBroken);
      draft.decide(best);
    }
    return true;
  }

  /** Makes an option false if it implies something false, which no flip may have shown. */
  private boolean ruleOutAtAGlance(int option) {
    byte[] values = draft.values();
    int[] implied = shared.impliedBy(option);
    for (int i = 1, end = Math.min(implied[0], LOOKAHEAD); i < end; i++) {
      if (values[implied[i]] == Draft.FALSE) {
        draft.assign(Lit.not(option), Reason.of(Reason.BINARY, Lit.not(implied[i])));
        return true;
      }
    }
    return false;
  }

  private long risk(int option) {
    return (long) IMPLICATIONS_PER_BLAME * analysis.blameOf(option) + shared.impliedBy(option)[0];
  }

  /** Learns from the conflict and backjumps, or returns false if no decision has a part in it. */
  boolean learn() {
    // Propagation is lazy, so the conflict may have been there for some levels.
    int level = highestLevel(conflict, conflict.size());
    if (level == Trail.ASSUMED) {
      return false;
    }
    backjump(level);
    IntList learned = analysis.learn(conflict);
    int clause = clauses.addLearned(learned, latestOfTheModel(learned));
    backjump(highestLevel(learned, learned.size() - 1));
    draft.assign(learned.last(), Reason.of(Reason.CLAUSE, clause));
    return true;
  }

  private int highestLevel(IntList literals, int count) {
    int level = Trail.ASSUMED;
    for (int i = 0; i < count; i++) {
      level = Math.max(level, draft.levelOf(literals.get(i)));
    }
    return level;
  }

  /** The model satisfies a learned clause, and this literal is the first to be free again. */
  private int latestOfTheModel(IntList learned) {
    int latest = Lit.NONE;
    for (int i = 0; i < learned.size(); i++) {
      int literal = learned.get(i);
      if (draft.isInModel(literal)
          && (latest == Lit.NONE || draft.levelOf(literal) > draft.levelOf(latest))) {
        latest = literal;
      }
    }
    return latest;
  }

  private void backjump(int level) {
    if (level < draft.level()) {
      draft.backjump(level);
      int at = 2 * (level - Trail.ASSUMED);
      broken.truncate(saved.get(at));
      nextBroken = saved.get(at + 1);
      saved.truncate(at);
      nextFlip = Math.min(nextFlip, draft.flips.size());
    }
  }

  private boolean binaryConflict(int first, int second) {
    conflict.clear();
    conflict.add(first);
    conflict.add(second);
    return false;
  }

  private boolean clauseConflict(int clause) {
    conflict.clear();
    conflict.addAll(clauses.cells(), clauses.start(clause), clauses.end(clause));
    return false;
  }
}
