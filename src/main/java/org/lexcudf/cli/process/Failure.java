package org.lexcudf.cli.process;

import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Stopped;

/** Why a run, or one question of a batch, has no answer. */
public record Failure(int status, String message) {
  public static Failure of(Throwable thrown) {
    Stopped stopped = Stopped.in(thrown);
    if (thrown instanceof InputException) {
      return new Failure(Exit.BAD_INPUT, String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof OutOfMemoryError
        && String.valueOf(thrown.getMessage()).contains("native thread")) {
      return new Failure(
          Exit.NO_ANSWER, "the system has no thread to give; raise the limit on processes");
    } else if (stopped != null) {
      return new Failure(Exit.NO_ANSWER, stopped.getMessage() + " before there was an answer");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String fault = Printable.of(thrown.toString()) + (trace.length > 0 ? " in " + trace[0] : "");
    return new Failure(Exit.INTERNAL_ERROR, "internal error, please report it: " + fault);
  }
}
