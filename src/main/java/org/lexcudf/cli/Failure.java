package org.lexcudf.cli;

import org.lexcudf.base.InputException;
import org.lexcudf.base.Memory;
import org.lexcudf.base.Printable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.operation.NoAnswerException;
import org.lexcudf.solve.SolveResult;

/** Why a run, or one question of a batch, has no answer. */
record Failure(int status, String message) {
  static Failure of(Throwable thrown) {
    if (thrown instanceof InputException) {
      return new Failure(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof NoAnswerException unanswered) {
      return after(unanswered.why);
    } else if (thrown instanceof StopSignal.Stopped) {
      return after(SolveResult.Interruption.STOPPED);
    } else if (thrown instanceof OutOfMemoryError
        && String.valueOf(thrown.getMessage()).contains("native thread")) {
      return new Failure(
          Exit.NO_ANSWER, "the system has no thread to give; raise the limit on processes");
    } else if (Memory.ranOut(thrown)) {
      return after(SolveResult.Interruption.OUT_OF_MEMORY);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Failure(
        Exit.INTERNAL_ERROR,
        "internal error, please report it: "
            + Printable.of(thrown.toString())
            + (trace.length > 0 ? " in " + trace[0] : ""));
  }

  static Failure after(SolveResult.Interruption cause) {
    return new Failure(Exit.NO_ANSWER, Session.noAnswer(cause));
  }
}
