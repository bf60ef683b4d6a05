package org.lexcudf.optimize.core;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.encode.Bounds;

/** Minimises one objective by demanding a strictly better model until there is none. */
public final class LinearSearch {
  private final Engine engine;
  private final ObjectiveBounds bounds;

  /** Switches on the constraint that the objective is below {@link #demandedBelow}. */
  private int guard = Lit.FALSE;

  private @Nullable BigInteger demandedBelow;

  public LinearSearch(Engine engine, ObjectiveBounds bounds) {
    this.engine = engine;
    this.bounds = bounds;
  }

  /** Goes on until the bounds meet or the engine's work is used up. */
  public void advance() {
    while (!bounds.isClosed() && !engine.isOutOfWork()) {
      if (!bounds.upper().equals(demandedBelow)) {
        demandBetter();
      }
      switch (engine.solve(new int[] {guard}, Engine.NO_LIMIT)) {
        case SATISFIED -> bounds.offer(engine.model());
        case REFUTED -> bounds.raise(bounds.upper());
        case OUT_OF_BUDGET -> {}
      }
    }
  }

  /** After the bounds meet, leaves the engine with the optimal models. */
  public void finish() {
    engine.retire(guard);
    Bounds.atMost(engine, bounds.objective, bounds.upper());
  }

  /** The new bound implies the last, so what was learned under that one stays in force. */
  private void demandBetter() {
    demandedBelow = bounds.upper();
    int previous = guard;
    guard = engine.newLiteral();
    if (previous != Lit.FALSE) {
      engine.supersede(previous, guard);
    }
    Bounds.atMostIf(engine, guard, bounds.objective, demandedBelow.subtract(BigInteger.ONE));
    for (int i = 0; i < bounds.objective.size(); i++) {
      engine.prefer(Lit.not(bounds.objective.literal(i)));
    }
  }
}
