package org.lexcudf.base.work;

import org.jspecify.annotations.Nullable;

/**
 * Why a computation ended early. It is thrown to unwind one, and kept with a result that was cut
 * short. The two reasons are constants, since there may be no memory left to make one.
 */
@SuppressWarnings("StaticAssignmentOfThrowable") // They have no stack trace, and cannot change.
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  public static final Stopped BY_SIGNAL = new Stopped("stopped");
  public static final Stopped OUT_OF_MEMORY = new Stopped("out of memory");

  private Stopped(String reason) {
    super(reason, null, false, false);
  }

  /** Runs a search, and returns what cut it short, or null. */
  public static @Nullable Stopped during(Runnable search) {
    try {
      search.run();
      return null;
    } catch (Stopped e) {
      return e;
    } catch (OutOfMemoryError e) {
      return OUT_OF_MEMORY;
    }
  }

  /** The reason that a failure comes to, or null if it is a fault. */
  public static @Nullable Stopped in(Throwable thrown) {
    // A full heap throws one error object again and again. If both the body and the closing of a
    // try-with-resources throw it, Java wraps it in an IllegalArgumentException.
    boolean isWrapped =
        thrown instanceof IllegalArgumentException && thrown.getCause() instanceof OutOfMemoryError;
    if (thrown instanceof OutOfMemoryError || isWrapped) {
      return OUT_OF_MEMORY;
    }
    return thrown instanceof Stopped stopped ? stopped : null;
  }

  public boolean isOutOfMemory() {
    return this.equals(OUT_OF_MEMORY);
  }
}
