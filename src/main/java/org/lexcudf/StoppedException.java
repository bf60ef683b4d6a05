package org.lexcudf;

/** A question was cut short before it had any answer. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What cut it short. */
  private final Stop stop;

  StoppedException(Stop stop) {
    super("no answer: " + stop);
    this.stop = stop;
  }

  /** What cut it short. */
  public Stop stop() {
    return stop;
  }
}
