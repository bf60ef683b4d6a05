package org.lexcudf.cli.process;

import com.google.common.collect.Comparators;
import java.time.Duration;
import org.lexcudf.base.work.Threads;

/**
 * Turns signals and the time limit into a request to stop, and ends a run that does not stop in
 * time: soon if it has nothing to answer with, and after a while if it is still checking, wording
 * or writing its answer.
 */
public record Watchdog(Session session) {
  private static final Duration UNTIL_ANSWER = Duration.ofMillis(400);

  /** The time to finish after the limit, unless a tenth of the limit is longer. */
  private static final Duration AFTER_LIMIT = Duration.ofMillis(850);

  private static final Duration AFTER_TERMINATION = Duration.ofSeconds(5);

  /** The MISC harness sends its warning about 20 seconds before the end. */
  private static final Duration AFTER_WARNING = Duration.ofSeconds(15);

  /** Starts to watch for signals, and for the time limit unless that is zero. */
  public void watch(Signals signals, Duration limit) {
    signals.sendTo(this);
    if (!limit.isZero()) {
      Threads.startTimer("lexcudf-timeout", () -> expireAfter(limit));
    }
  }

  private void expireAfter(Duration limit) {
    pause(limit);
    stopWithin(Comparators.max(limit.dividedBy(10), AFTER_LIMIT));
  }

  /**
   * Stops the run, and keeps the calling thread until the run has had its time to end.
   *
   * @param terminates whether the signal is TERM or INT, rather than a warning
   */
  void signalled(boolean terminates) {
    stopWithin(terminates ? AFTER_TERMINATION : AFTER_WARNING);
  }

  private void stopWithin(Duration grace) {
    session.stop.raise();
    pause(UNTIL_ANSWER);
    synchronized (session) {
      if (!session.hasAnswer()) {
        end();
      }
    }
    pause(grace.minus(UNTIL_ANSWER));
    synchronized (session) {
      if (!session.hasAnswered()) {
        end();
      }
    }
  }

  /** The caller holds the session's lock, so that no answer is begun meanwhile. */
  private void end() {
    Runtime.getRuntime().halt(session.endEarly());
  }

  private static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
