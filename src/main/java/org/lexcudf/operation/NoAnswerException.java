package org.lexcudf.operation;

import org.lexcudf.solve.SolveResult;

/** A question was cut short before it had any answer. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final SolveResult.Interruption why;

  public NoAnswerException(SolveResult.Interruption why) {
    super(why.name(), null, false, false);
    this.why = why;
  }
}
