package org.lexcudf.cli.process;

import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.Threads;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.TermMeasure;

/** Reports how a solve is going, from when it has taken a second until it is closed. */
public final class Ticker implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;

  private final CountDownLatch done = new CountDownLatch(1);
  private final Job clock;

  /**
   * The display gets the state in words, and how many percent of the criteria are proven. If
   * anything was shown, {@code clear} runs at the end.
   */
  public Ticker(
      Session session, long intervalMillis, ObjIntConsumer<String> display, Runnable clear) {
    clock =
        Threads.startTimer("lexcudf-progress", () -> tick(session, intervalMillis, display, clear));
  }

  private void tick(
      Session session, long intervalMillis, ObjIntConsumer<String> display, Runnable clear) {
    if (Uninterruptibles.awaitUninterruptibly(done, DELAY_MILLIS, TimeUnit.MILLISECONDS)) {
      return;
    }
    long millis = DELAY_MILLIS;
    do {
      report(millis / 1000 + " s: ", session, display);
      millis += intervalMillis;
    } while (!Uninterruptibles.awaitUninterruptibly(done, intervalMillis, TimeUnit.MILLISECONDS));
    clear.run();
  }

  @Override
  public void close() {
    done.countDown();
    clock.await(); // A report that failed is no reason to withhold the answer.
  }

  private static void report(String time, Session session, ObjIntConsumer<String> display) {
    String activity = session.activity;
    Incumbent incumbent = session.incumbent;
    if (activity != null || incumbent == null) {
      display.accept(time + requireNonNullElse(activity, "looking for a first solution"), 0);
      return;
    }
    List<TermMeasure> measures = incumbent.measures();
    int proven = (int) measures.stream().filter(TermMeasure::proven).count();
    String state =
        proven < measures.size()
            ? MeasureText.titledLine(measures.get(proven))
            : "choosing among the best";
    display.accept(time + state, 100 * proven / (measures.size() + 1));
  }
}
