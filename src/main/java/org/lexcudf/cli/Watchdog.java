package org.lexcudf.cli;

import java.time.Duration;
import java.util.List;
import org.lexcudf.base.Threads;
import org.lexcudf.solve.SolveResult;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Turns signals and the time limit into a request to stop. A run that then has nothing to answer
 * with, and does not notice the request because it is blocked in a read, is ended from here.
 */
final class Watchdog implements SignalHandler {
  private static final long GRACE_MILLIS = 400;

  /** How long a run that was told to terminate may wait for a reader of its answer. */
  private static final long WRITE_GRACE_MILLIS = 5000;

  private final Session session;

  Watchdog(Session session) {
    this.session = session;
  }

  void handleSignals() {
    for (String name : List.of("USR1", "XCPU", "TERM", "INT")) {
      try {
        Signal.handle(new Signal(name), this);
      } catch (IllegalArgumentException e) {
        session.finished("signals", "SIG" + name + " is not available"); // That is so under -Xrs.
      }
    }
  }

  void expireAfter(Duration limit) {
    // opam gives every plain solve a timeout, so this must not link a lambda.
    Runnable alarm =
        new Runnable() {
          @Override
          public void run() {
            pause(limit.toMillis());
            stop();
          }
        };
    Threads.startTimer("lexcudf-timeout", alarm);
  }

  @Override
  public void handle(Signal signal) {
    stop();
    if (signal.getName().equals("TERM") || signal.getName().equals("INT")) {
      pause(WRITE_GRACE_MILLIS);
      abandon();
    }
  }

  private void stop() {
    session.stop.raise();
    pause(GRACE_MILLIS);
    synchronized (session) {
      if (!session.hasAnswer()) {
        abandon();
      }
    }
  }

  private void abandon() {
    Runtime.getRuntime().halt(session.giveUp(SolveResult.Interruption.STOPPED));
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
