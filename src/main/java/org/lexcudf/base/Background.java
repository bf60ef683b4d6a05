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

  @Override
  public final void run() {
    try {
      result = compute();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Waits for the result. An interrupt does not end the wait, and stays set. */
  public final T join() {
    boolean interrupted = false;
    while (requireNonNull(thread).isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return requireNonNull(result);
  }
}
