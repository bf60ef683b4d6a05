package org.lexcudf.base;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A computation on its own daemon thread, whose result or failure goes to whoever joins it.
 *
 * <p>Subclasses stand in for lambdas and executors, whose first use costs a short run too much.
 */
public abstract class Background<T> implements Runnable {
  private @Nullable Thread thread;
  private @Nullable T result;
  private @Nullable Throwable failure;

  protected abstract T compute();

  public final Background<T> start(String threadName) {
    thread = new Thread(this, threadName);
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  /** For a computation that the caller can do without, where no further thread may be had. */
  public final void startIfPossible(String threadName) {
    try {
      start(threadName);
    } catch (OutOfMemoryError e) {
      failure = e;
    }
  }

  @Override
  public final void run() {
    try {
      result = compute();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Waits for the end, and tells whether there is a result. An interrupt stays set meanwhile. */
  public final boolean await() {
    boolean interrupted = false;
    while (thread != null && thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return result != null;
  }

  /** Waits for the result, or throws what the computation threw. */
  public final T join() {
    await();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return requireNonNull(result);
  }
}
