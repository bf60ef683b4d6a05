package org.lexcudf.optimize.run;

import java.math.BigInteger;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** The two sides of one minimisation: the best model so far, and a bound that none can beat. */
public class ObjectiveBounds {
  public final WeightedSum objective;
  private Model best;
  private BigInteger upper;
  private BigInteger lower;

  public ObjectiveBounds(WeightedSum objective, Model start) {
    this.objective = objective;
    this.best = start;
    this.upper = objective.valueIn(start);
    this.lower = objective.offset();
  }

  public final Model best() {
    return best;
  }

  public final BigInteger upper() {
    return upper;
  }

  public final BigInteger lower() {
    return lower;
  }

  public final boolean isClosed() {
    return lower.compareTo(upper) >= 0;
  }

  /** Keeps the model if it is better, and tells whether it was. */
  public final boolean offer(Model model) {
    BigInteger value = objective.valueIn(model);
    boolean better = value.compareTo(upper) < 0;
    if (better) {
      best = model;
      upper = value;
      narrowed();
    }
    return better;
  }

  public final void raise(BigInteger bound) {
    if (bound.compareTo(lower) > 0) {
      lower = bound;
      narrowed();
    }
  }

  /** Called when either side has moved. */
  protected void narrowed() {}
}
