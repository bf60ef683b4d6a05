package org.lexcudf.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.TermMeasure;

/** Reports how a solve is going, from when it has taken a second until it is closed. */
final class Ticker implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;

  /** Takes the state in words, and how many percent of the criteria are proven. */
  interface Display {
    void show(String state, int percentage);
  }

  private final CountDownLatch done = new CountDownLatch(1);
  private final Background<Boolean> clock;

  Ticker(Session session, long intervalMillis, Display display) {
    clock =
        new Background<Boolean>() {
          @Override
          protected Boolean compute() {
            try {
              for (long millis = DELAY_MILLIS, wait = millis;
                  !done.await(wait, TimeUnit.MILLISECONDS);
                  millis += wait) {
                report(millis / 1000 + " s: ", session.incumbent(), display);
                wait = intervalMillis;
              }
              return true;
            } catch (InterruptedException e) {
              return false;
            }
          }
        }.start("lexcudf-progress");
  }

  @Override
  public void close() {
    done.countDown();
    clock.await(); // a report that failed is no reason to withhold the answer
  }

  private static void report(String time, @Nullable Incumbent incumbent, Display display) {
    if (incumbent == null) {
      display.show(time + "looking for a first solution", 0);
      return;
    }
    List<TermMeasure> measures = incumbent.measures();
    int proven = (int) measures.stream().filter(TermMeasure::proven).count();
    display.show(
        time + (proven < measures.size() ? measures.get(proven) : "choosing among the best"),
        100 * proven / (measures.size() + 1));
  }
}
