package org.lexcudf.base.work;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Tells long computations to give up. Threads share it, and once raised it stays so. */
public class StopSignal {

  private final @Nullable StopSignal parent;
  private final long start = System.nanoTime();
  private volatile long nanos = Long.MAX_VALUE;
  private volatile long conflictLimit = Long.MAX_VALUE;
  private final AtomicLong conflicts = new AtomicLong();
  private volatile long workLimit = Long.MAX_VALUE;
  private final AtomicLong work = new AtomicLong();
  private volatile boolean raised;

  public StopSignal() {
    this.parent = null;
  }

  /** A signal that is raised whenever its parent is. Its effort counts for the parent too. */
  public StopSignal(StopSignal parent) {
    this.parent = parent;
  }

  /** Raises the signal at the given time after its creation, if not before. */
  public final synchronized StopSignal after(Duration limit) {
    nanos = Math.min(nanos, TimeUnit.NANOSECONDS.convert(limit));
    return this;
  }

  public final StopSignal afterConflicts(long limit) {
    conflictLimit = limit;
    return this;
  }

  /** Raises the signal after so many propagations, which unlike time are the same on every run. */
  public final StopSignal afterWork(long limit) {
    workLimit = limit;
    return this;
  }

  /** A signal that is raised some time after this one is first seen to be. */
  public final StopSignal withGrace(Duration grace) {
    StopSignal outer = this;
    return new StopSignal() {
      @Override
      protected boolean isCancelled() {
        if (outer.isRaised()) {
          after(grace.plusNanos(elapsedNanos()));
        }
        return false;
      }
    };
  }

  final long elapsedNanos() {
    return System.nanoTime() - start;
  }

  public final void countWork(long amount) {
    if (workLimit != Long.MAX_VALUE && work.addAndGet(amount) > workLimit) {
      raised = true;
    }
    if (parent != null) {
      parent.countWork(amount);
    }
  }

  public final void raise() {
    raised = true;
  }

  public final void countConflict() {
    if (conflictLimit != Long.MAX_VALUE && conflicts.incrementAndGet() > conflictLimit) {
      raised = true;
    }
    if (parent != null) {
      parent.countConflict();
    }
  }

  /** A further reason to stop, for subclasses. */
  protected boolean isCancelled() {
    return false;
  }

  public final boolean isRaised() {
    if (!raised
        && ((nanos != Long.MAX_VALUE && elapsedNanos() >= nanos)
            || (parent != null && parent.isRaised())
            || isCancelled())) {
      raised = true;
    }
    return raised;
  }

  /** Throws {@link Stopped} if the signal is raised. */
  public final void check() {
    if (isRaised()) {
      throw Stopped.BY_SIGNAL;
    }
  }
}
