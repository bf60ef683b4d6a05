package org.lexcudf.base.work;

import org.jspecify.annotations.Nullable;

/** Work that was given to {@link Threads}. Its failure goes to whoever joins it. */
public final class Job implements Thread.UncaughtExceptionHandler {
  private final Runnable work;

  /** Where the job's thread is given back, or null if it does not count against a limit. */
  private final @Nullable Threads lender;

  private @Nullable Thread thread;
  private boolean done;
  private @Nullable Throwable failure;

  Job(Runnable work, @Nullable Threads lender) {
    this.work = work;
    this.lender = lender;
  }

  void start(String name) {
    Thread started =
        new Thread(
            () -> {
              runHere();
              if (lender != null) {
                lender.release();
              }
            },
            name);
    started.setDaemon(true);
    started.setUncaughtExceptionHandler(this);
    started.start();
    thread = started;
  }

  /** A thread can run out of memory outside its work, and Java would print a trace of that. */
  @Override
  public void uncaughtException(Thread failed, Throwable thrown) {
    if (!done) {
      failure = thrown;
      done = true;
    }
  }

  /** Does the work on the calling thread, and tells whether it ended without failing. */
  boolean runHere() {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    done = true;
    return failure == null;
  }

  public boolean hasThread() {
    return thread != null;
  }

  public boolean isRunning() {
    return thread != null && thread.isAlive();
  }

  /** Asks the job's thread to stop waiting, if it has one. */
  public void interrupt() {
    if (thread != null) {
      thread.interrupt();
    }
  }

  /** Waits for the job's thread, if it has one. An interrupt of the caller stays set meanwhile. */
  public void await() {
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
  }

  /** Sees that the work is done, here if it has no thread, and tells whether it succeeded. */
  public boolean finish() {
    await();
    return done ? failure == null : runHere();
  }

  /** Sees that the work is done, and throws what it threw. */
  public void join() {
    finish();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }
}
