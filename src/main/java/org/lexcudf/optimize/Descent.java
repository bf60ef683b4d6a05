package org.lexcudf.optimize;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Bounds;
import org.lexcudf.pb.Lit;

/** Minimises one objective by demanding a strictly better model until there is none. */
final class Descent {
  private final Engine engine;
  private final Bracket bracket;

  /** Switches on the constraint that the objective is below {@link #demandedBelow}. */
  private int guard = Lit.FALSE;

  private @Nullable BigInteger demandedBelow;

  Descent(Engine engine, Bracket bracket) {
    this.engine = engine;
    this.bracket = bracket;
  }

  /** Goes on until the bracket is closed or the engine's work is used up. */
  void advance() {
    while (!bracket.isClosed() && !engine.isOutOfWork()) {
      if (!bracket.upper().equals(demandedBelow)) {
        demandBetter();
      }
      switch (engine.solve(new int[] {guard}, Engine.NO_LIMIT)) {
        case SATISFIED -> bracket.offer(engine.model());
        case REFUTED -> bracket.raise(bracket.upper());
        case OUT_OF_BUDGET -> {}
      }
    }
  }

  /** After the bracket is closed, leaves the engine with the optimal models. */
  void finish() {
    engine.retire(guard);
    Bounds.atMost(engine, bracket.objective, bracket.upper());
  }

  /** The new bound implies the last, so what was learned under that one stays in force. */
  private void demandBetter() {
    demandedBelow = bracket.upper();
    int previous = guard;
    guard = engine.newLiteral();
    if (previous != Lit.FALSE) {
      engine.supersede(previous, guard);
    }
    Bounds.atMostIf(engine, guard, bracket.objective, demandedBelow.subtract(BigInteger.ONE));
    for (int i = 0; i < bracket.objective.size(); i++) {
      engine.prefer(Lit.not(bracket.objective.literal(i)));
    }
  }
}
