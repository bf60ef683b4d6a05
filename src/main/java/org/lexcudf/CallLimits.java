package org.lexcudf;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;

/** The limits on one call of a {@link Solver}, and which of them has ended it. */
final class CallLimits {
  private final Settings settings;
  private final long start = System.nanoTime();
  private final @Nullable Duration time;
  private volatile boolean cancelled;

  CallLimits(Settings settings) {
    this.settings = settings;
    this.time = settings.timeLimit();
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  StopSignal signal() {
    return signal(time, settings.cancelled).afterConflicts(settings.conflicts);
  }

  /** Makes the signal for work that is put off, and that will have the time that is left now. */
  Supplier<StopSignal> laterSignal() {
    Duration left = time == null ? null : time.minus(elapsed());
    // A cancellation that came before the work began was not meant for it.
    return () -> signal(left, settings.cancelled.getAsBoolean() ? () -> false : settings.cancelled);
  }

  private StopSignal signal(@Nullable Duration limit, BooleanSupplier cancellation) {
    Thread caller = Thread.currentThread();
    StopSignal stop =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            boolean now = caller.isInterrupted() || cancellation.getAsBoolean();
            if (now) {
              cancelled = true;
            }
            return now;
          }
        };
    return limit == null ? stop : stop.after(limit);
  }

  /** Does some work, and turns the ways in which it can fail into those of the API. */
  <T> T within(Supplier<T> work) {
    try {
      return InvalidInputException.translating(work);
    } catch (RuntimeException | OutOfMemoryError e) {
      Stopped cause = Stopped.in(e);
      if (cause != null) {
        throw new StoppedException(stop(cause));
      }
      throw e;
    }
  }

  Stop stop(Stopped cause) {
    if (cause.isOutOfMemory()) {
      return Stop.OUT_OF_MEMORY;
    }
    return cancelled ? Stop.CANCELLATION : Stop.TIMEOUT;
  }
}
