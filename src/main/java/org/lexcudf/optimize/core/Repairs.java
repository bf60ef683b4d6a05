package org.lexcudf.optimize.core;

import java.util.ArrayDeque;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Repairer;
import org.lexcudf.optimize.run.ObjectiveBounds;

/**
 * Finds cores with a {@link Repairer}, one soft literal at a time. Where few packages are in each
 * other's way, that settles tens of thousands of them for the price of a few {@link Passes}. What
 * it cannot decide within a budget is left to those.
 */
final class Repairs {
  /** The conflicts of a first try, after which the other soft literals have their turn. */
  private static final int FIRST_BUDGET = 100;

  private static final int SECOND_BUDGET = 1000;

  /** One more soft literal may wait for a second try after each so many tries. */
  private static final int TRIES_PER_DEFERRED = 200;

  /** If more must wait, the model has wrong hubs (see {@link #narrow}), and the engine goes on. */
  private static final int MOST_DEFERRED_PATIENTLY = 500;

  private static final int TRIES_PER_DEFERRED_PATIENTLY = 10;

  /** After so many second tries have failed too, the rest is left. */
  private static final int MOST_ABANDONED = 10;

  private final Engine engine;
  private final Repairer repairer;
  private final SoftLiterals softs;
  private final ObjectiveBounds bounds;
  private final ArrayDeque<SoftLiteral> untried = new ArrayDeque<>();
  private final ArrayDeque<SoftLiteral> deferred = new ArrayDeque<>();
  private final boolean isPatient;
  private int tries;
  private int abandoned;

  private Repairs(Engine engine, SoftLiterals softs, ObjectiveBounds bounds, boolean isPatient) {
    this.engine = engine;
    this.repairer = engine.repairer();
    this.softs = softs;
    this.bounds = bounds;
    this.isPatient = isPatient;
  }

  /**
   * Narrows the bounds of a tangled problem as far as the budgets allow. Repairs hardly ever change
   * a hub such as the compiler's version, so they start from a model that the soft literals chose.
   */
  static void narrow(Engine engine, SoftLiterals softs, ObjectiveBounds bounds) {
    engine.retract(0);
    for (SoftLiteral soft : softs.all) {
      if (soft.weight.signum() > 0) {
        engine.assume(soft.literal);
      }
    }
    engine.search(SECOND_BUDGET, null);
    engine.retract(0);
    new Repairs(engine, softs, bounds, /* isPatient= */ true).run();
  }

  /** Narrows the bounds, but returns false early if many soft literals are hard to decide. */
  static boolean narrowUnlessTangled(Engine engine, SoftLiterals softs, ObjectiveBounds bounds) {
    softs.relax(engine);
    engine.prefer(bounds.best());
    Repairs repairs = new Repairs(engine, softs, bounds, /* isPatient= */ false);
    repairs.run();
    return repairs.deferred.size() <= engine.tuning().mostDeferred();
  }

  private void noteChanged(SoftLiteral soft) {
    if (!soft.active) {
      repairer.retract(soft.literal);
    } else if (repairer.isTrue(soft.literal)) {
      repairer.assume(soft.literal);
    } else if (!soft.queued) {
      soft.queued = true;
      untried.add(soft);
    }
  }

  private void run() {
    softs.handTo(this::noteChanged);
    boolean goesWell;
    do {
      goesWell = tryAll();
      bounds.raise(softs.lower());
      bounds.offer(repairer.model());
    } while (goesWell && !bounds.isClosed() && (softs.relax(repairer) || softs.descend()));
    // The engine then has little to do to find this model again.
    engine.prefer(repairer.model());
  }

  /** Tries each waiting soft literal, and returns false if it gives up before that. */
  private boolean tryAll() {
    while (abandoned <= MOST_ABANDONED && deferred.size() <= mostDeferred()) {
      if (!untried.isEmpty()) {
        tries++;
        SoftLiteral soft = untried.removeFirst();
        if (!settle(soft, FIRST_BUDGET)) {
          deferred.add(soft);
        }
      } else if (deferred.isEmpty()) {
        return true;
      } else if (!settle(deferred.removeFirst(), SECOND_BUDGET)) {
        abandoned++;
      }
    }
    return false;
  }

  private int mostDeferred() {
    return isPatient
        ? MOST_DEFERRED_PATIENTLY + tries / TRIES_PER_DEFERRED_PATIENTLY
        : engine.tuning().mostDeferred() + tries / TRIES_PER_DEFERRED;
  }

  /** Makes a soft literal true or claims a core with it, unless the budget runs out first. */
  private boolean settle(SoftLiteral soft, int budget) {
    if (soft.active) {
      Engine.Outcome outcome = repairer.obtain(soft.literal, budget);
      if (outcome == Engine.Outcome.OUT_OF_BUDGET) {
        return false;
      } else if (outcome == Engine.Outcome.REFUTED) {
        softs.claim(repairer.core());
      }
    }
    soft.queued = false;
    noteChanged(soft);
    return true;
  }
}
