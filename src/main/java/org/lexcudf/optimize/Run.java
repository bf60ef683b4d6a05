package org.lexcudf.optimize;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** The state that one optimisation carries from goal to goal. */
final class Run {
  /** Its models are those that are optimal for the goals proven so far. */
  final Engine engine;

  final StopSignal stop;
  private final Observer observer;
  private Model best;
  private int proven;

  Run(Engine engine, Model first, StopSignal stop, Observer observer) {
    this.engine = engine;
    this.stop = stop;
    this.observer = observer;
    this.best = first;
    publish(first, null);
  }

  Model best() {
    return best;
  }

  /** A bracket for the next goal, whose every move is published. */
  Bracket open(WeightedSum objective) {
    return new Bracket(objective, best) {
      @Override
      void narrowed() {
        publish(best(), lower());
      }
    };
  }

  /** A bracket whose models are published, but whose bound is not that of the next goal. */
  Bracket openUnbounded(WeightedSum objective) {
    return new Bracket(objective, best) {
      @Override
      void narrowed() {
        publish(best(), null);
      }
    };
  }

  void publish(Model model, @Nullable BigInteger bound) {
    best = model;
    observer.update(new Standing(model, proven, bound));
  }

  /** The best model is optimal for the next goal, and the engine admits no worse one. */
  void finishGoal() {
    proven++;
    publish(best, null);
  }
}
