package org.lexcudf.optimize.optima;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.lexcudf.base.IntList;
import org.lexcudf.base.Sorting;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Engine.Outcome;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * Finds models that differ from a reference model in given variables, and in few others.
 *
 * <p>A search assigns only the neighbourhood of what it flips, and takes the reference's values for
 * the rest. Each of its decisions <em>holds</em> a variable at its value in the reference, so every
 * flip is one that the held variables force, and no other model has only some of those flips.
 */
public final class NearestModels {
  /** After so many conflicts, a search decides by activity, and may flip more than it has to. */
  private static final int CONFLICT_BUDGET = 300;

  private static final int UNRANKED = Integer.MAX_VALUE;

  private final Engine engine;
  private final Model reference;
  private final int[] variables;
  private final FlippedModel draft;

  /** By variable, its index among those whose flips count. */
  private final int[] ranks;

  /** The variables that the current search holds, as a set and as a list. */
  private final boolean[] isHeld;

  private final IntList held = new IntList();

  NearestModels(Engine engine, Model reference, int[] variables) {
    this.engine = engine;
    this.reference = reference;
    this.variables = variables;
    this.isHeld = new boolean[engine.variableCount()];
    engine.retract(0);
    engine.assume(Lit.TRUE); // This propagates the clauses that were added last.
    this.draft = new FlippedModel(engine, reference);
    this.ranks = new int[engine.variableCount()];
    Arrays.fill(ranks, UNRANKED);
    for (int rank = 0; rank < variables.length; rank++) {
      ranks[variables[rank]] = rank;
    }
  }

  /** Whether a variable is known to have the same value in all models. */
  public boolean isFixed(int variable) {
    return draft.isFixed(variable);
  }

  /** The flips of a model that flips the variable. If there is none, the variable is fixed. */
  public Optional<int[]> flipping(int variable) {
    Optional<int[]> flips = flipping(new int[] {variable}, any -> true);
    if (flips.isEmpty()) {
      draft.fix(variable);
      engine.addClause(reference.literalOf(variable));
    }
    return flips;
  }

  /**
   * The flips, by rank, of a model that flips the required variables. No flip is outside the
   * allowed ones, which include those.
   */
  public Optional<int[]> flipping(int[] required, IntPredicate allowed) {
    Outcome outcome = followForcedFlips(required, allowed);
    if (outcome == Outcome.OUT_OF_BUDGET) {
      outcome = searchNearby(required, allowed);
    }
    return switch (outcome) {
      case SATISFIED -> Optional.of(ranked(draft.flips));
      case REFUTED -> Optional.empty();
      case OUT_OF_BUDGET -> searchEverywhere(required, allowed);
    };
  }

  /** It comes before the engine, which would rule out every other option of a large choice. */
  private Outcome followForcedFlips(int[] required, IntPredicate allowed) {
    draft.reset();
    for (int variable : required) {
      if (draft.isFixed(variable)) {
        return Outcome.REFUTED;
      }
      draft.flip(variable);
    }
    return draft.makeForcedFlips(variable -> ranks[variable] == UNRANKED || allowed.test(variable));
  }

  /** Holds ever more variables, until the flips that they force break no constraint. */
  private Outcome searchNearby(int[] required, IntPredicate allowed) {
    while (!held.isEmpty()) {
      isHeld[held.removeLast()] = false;
    }
    engine.retract(0);
    if (!engine.assumeOnly(flipsOf(required))) {
      return Outcome.REFUTED;
    }
    long lastConflict = engine.conflicts() + CONFLICT_BUDGET;
    while (true) {
      IntList flipped = copyFlipsOfEngine();
      // After propagation, each broken constraint has a variable that is not yet assigned.
      IntList toHold = draft.menders(variable -> !engine.isTrue(reference.literalOf(variable)));
      // A variable that was flipped before it was held may have been flipped without need.
      boolean hasDecided = !held.isEmpty();
      for (int variable : ranked(flipped)) {
        if (!isHeld[variable] && (hasDecided || !allowed.test(variable))) {
          toHold.add(variable);
        }
      }
      if (toHold.isEmpty()) {
        return Outcome.SATISFIED;
      } else if (!hold(toHold, allowed)) {
        return Outcome.REFUTED;
      }
      Outcome outcome = engine.searchPartially(lastConflict - engine.conflicts(), holding());
      if (outcome != Outcome.SATISFIED) {
        return outcome;
      }
    }
  }

  private int[] flipsOf(int[] required) {
    return Arrays.stream(required).map(each -> Lit.not(reference.literalOf(each))).toArray();
  }

  /** A variable that may not flip is assumed instead. It returns false if that is refuted. */
  private boolean hold(IntList more, IntPredicate allowed) {
    for (int i = 0; i < more.size(); i++) {
      int variable = more.get(i);
      if (ranks[variable] != UNRANKED && !allowed.test(variable)) {
        if (!engine.assume(reference.literalOf(variable))) {
          return false;
        }
      } else if (!isHeld[variable]) {
        isHeld[variable] = true;
        held.add(variable);
      }
    }
    return true;
  }

  /** Decides the held variables by rank, and last those whose flips do not count. */
  private PreferenceBrancher holding() {
    IntList literals = new IntList(held.size());
    for (int variable : byRank(held)) {
      literals.add(reference.literalOf(variable));
    }
    return PreferenceBrancher.wishing(literals);
  }

  private Optional<int[]> searchEverywhere(int[] required, IntPredicate allowed) {
    IntList assumptions = IntList.of(flipsOf(required));
    for (int variable : variables) {
      if (!allowed.test(variable)) {
        assumptions.add(reference.literalOf(variable));
      }
    }
    engine.prefer(reference);
    if (!engine.solve(assumptions.toArray())) {
      return Optional.empty();
    }
    int[] found = ranked(copyFlipsOfEngine());
    Set<Integer> among = Set.copyOf(Ints.asList(found));
    boolean hasShrunk = searchNearby(required, among::contains) == Outcome.SATISFIED;
    return Optional.of(hasShrunk ? ranked(draft.flips) : found);
  }

  /** Makes the draft's flips those that the engine has assigned, and returns them. */
  private IntList copyFlipsOfEngine() {
    IntList flipped = new IntList();
    for (int literal : engine.tentativelyTrue()) {
      if (!reference.isTrue(literal)) {
        flipped.add(Lit.variable(literal));
      }
    }
    draft.flipOnly(flipped);
    return flipped;
  }

  /** Those of some variables whose flips count, by rank. */
  private int[] ranked(IntList some) {
    return byRank(some.where(variable -> ranks[variable] != UNRANKED));
  }

  /** Those without a rank come last, in the order that they have. */
  private int[] byRank(IntList some) {
    int[] sorted = some.toArray();
    long[] keys = new long[sorted.length];
    Arrays.setAll(keys, i -> ranks[sorted[i]]);
    Sorting.sort(keys, sorted, 0, sorted.length);
    return sorted;
  }
}
