package org.lexcudf.optimize.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.engine.Engine;

/**
 * Has the engine assume the active soft literals, and claims the cores that it finds. They are
 * assumed in passes; one that is refused waits for the next pass.
 */
final class Passes {
  private final Engine engine;
  private final SoftLiterals softs;
  private final List<SoftLiteral> assumed = new ArrayList<>();
  private final ArrayDeque<SoftLiteral> thisPass = new ArrayDeque<>();
  private final List<SoftLiteral> nextPass = new ArrayList<>();

  /** The first of the assumed ones that is no longer active. */
  private int firstStale = Integer.MAX_VALUE;

  /** Takes the soft literals over from the search before. */
  Passes(SoftLiterals softs, Engine engine) {
    this.engine = engine;
    this.softs = softs;
    engine.retract(0);
    softs.handTo(this::noteChanged);
  }

  private void noteChanged(SoftLiteral soft) {
    if (soft.position == SoftLiteral.NOT_ASSUMED) {
      defer(soft);
    } else if (!soft.active) {
      firstStale = Math.min(firstStale, soft.position);
    }
  }

  /**
   * Makes a pass, and a search if that finds no core. It returns true if there is a model.
   *
   * @param pause the count of propagations from which on a core cuts the pass short
   */
  boolean satisfyAll(long pause) {
    boolean refused = false;
    beginPass();
    while (!thisPass.isEmpty() && !(refused && engine.propagations() >= pause)) {
      if (!assumeNext()) {
        claim(engine.core());
        refused = true;
      }
    }
    if (refused) {
      return false;
    }
    Engine.Outcome outcome = engine.search(Engine.NO_LIMIT, null);
    if (outcome == Engine.Outcome.REFUTED) {
      claim(engine.core());
    }
    return outcome == Engine.Outcome.SATISFIED;
  }

  /** A core is of no use if an earlier one of this pass has used up one of its members. */
  private void claim(int[] core) {
    for (int literal : core) {
      if (!softs.of(literal).active) {
        return;
      }
    }
    softs.claim(core);
  }

  /** Retracts the assumptions that are no longer active, and queues all that are to be made. */
  private void beginPass() {
    engine.retract(Math.min(firstStale, assumed.size()));
    firstStale = Integer.MAX_VALUE;
    takeBackRetracted();
    thisPass.addAll(nextPass);
    nextPass.clear();
  }

  private void takeBackRetracted() {
    for (int position = assumed.size() - 1; position >= engine.assumptionCount(); position--) {
      SoftLiteral soft = assumed.remove(position);
      soft.position = SoftLiteral.NOT_ASSUMED;
      if (soft.active) {
        soft.queued = true;
        thisPass.addFirst(soft);
      }
    }
  }

  /** Assumes the next of this pass. If the engine refuses, there is a core. */
  private boolean assumeNext() {
    SoftLiteral soft = thisPass.removeFirst();
    soft.queued = false;
    if (!soft.active) {
      return true;
    } else if (!engine.assume(soft.literal)) {
      defer(soft);
      takeBackRetracted();
      return false;
    }
    soft.position = assumed.size();
    assumed.add(soft);
    return true;
  }

  private void defer(SoftLiteral soft) {
    if (soft.active && !soft.queued) {
      soft.queued = true;
      nextPass.add(soft);
    }
  }
}
