package org.lexcudf.optimize.run;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** The state that one optimisation carries from goal to goal. */
public final class LexicographicRun {
  /** Its models are those that are optimal for the goals proven so far. */
  public final Engine engine;

  public final StopSignal stop;
  private final SearchListener listener;
  private Model best;
  private int proven;

  public LexicographicRun(Engine engine, Model first, SearchListener listener) {
    this.engine = engine;
    this.stop = engine.stop();
    this.listener = listener;
    this.best = first;
    publish(first, null);
  }

  public Model best() {
    return best;
  }

  /** Bounds for the next goal, whose every move is published. */
  public ObjectiveBounds open(WeightedSum objective) {
    return new ObjectiveBounds(
        objective, best, (bounds, unused) -> publish(bounds.best(), bounds.lower()));
  }

  /** Bounds whose models are published, but whose lower bound is not that of the next goal. */
  public ObjectiveBounds openUnbounded(WeightedSum objective) {
    return new ObjectiveBounds(objective, best, (bounds, unused) -> publish(bounds.best(), null));
  }

  public void publish(Model model, @Nullable BigInteger bound) {
    best = model;
    listener.update(new SearchProgress(model, proven, bound));
  }

  /** Notes that the best model is optimal for the next goal. The engine admits no worse one. */
  public void finishGoal() {
    proven++;
    publish(best, null);
  }

  public void noteIdeal(List<BigInteger> ideal) {
    listener.foundIdeal(proven, ideal);
  }
}
