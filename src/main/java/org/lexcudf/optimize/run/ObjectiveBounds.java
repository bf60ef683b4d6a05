package org.lexcudf.optimize.run;

import java.math.BigInteger;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** The two sides of one minimisation: the best model so far, and a bound that none can beat. */
public final class ObjectiveBounds {
  /** Hears of each move of either side. */
  public interface Listener {
    void narrowed(ObjectiveBounds bounds, boolean hasNewModel);
  }

  public final WeightedSum objective;
  private final Listener listener;
  private Model best;
  private BigInteger upper;
  private BigInteger lower;

  public ObjectiveBounds(WeightedSum objective, Model start) {
    this(objective, start, (bounds, hasNewModel) -> {});
  }

  public ObjectiveBounds(WeightedSum objective, Model start, Listener listener) {
    this.listener = listener;
    this.objective = objective;
    this.best = start;
    this.upper = objective.valueIn(start);
    this.lower = objective.offset();
  }

  public Model best() {
    return best;
  }

  public BigInteger upper() {
    return upper;
  }

  public BigInteger lower() {
    return lower;
  }

  public boolean isClosed() {
    return lower.compareTo(upper) >= 0;
  }

  /** Keeps the model if it is better, and tells whether it was. */
  public boolean offer(Model model) {
    BigInteger value = objective.valueIn(model);
    boolean better = value.compareTo(upper) < 0;
    if (better) {
      best = model;
      upper = value;
      listener.narrowed(this, true);
    }
    return better;
  }

  public void raise(BigInteger bound) {
    if (bound.compareTo(lower) > 0) {
      lower = bound;
      listener.narrowed(this, false);
    }
  }
}
