package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.lexcudf.base.Background;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.TermMeasure;

/** Reports how a solve is going, from when it has taken a second until it is closed. */
final class Ticker implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;

  /** Takes the state in words, and how many percent of the criteria are proven. */
  interface Display {
    void show(String state, int percentage);

    /** Takes back what was shown. */
    default void clear() {}
  }

  private final CountDownLatch done = new CountDownLatch(1);
  private final Background<Boolean> clock;

  Ticker(Session session, long intervalMillis, Display display) {
    clock =
        new Background<Boolean>() {
          @Override
          protected Boolean compute() {
            try {
              long millis = DELAY_MILLIS;
              for (long wait = millis; !done.await(wait, TimeUnit.MILLISECONDS); millis += wait) {
                report(millis / 1000 + " s: ", session, display);
                wait = intervalMillis;
              }
              if (millis > DELAY_MILLIS) {
                display.clear();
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

  private static void report(String time, Session session, Display display) {
    String activity = session.activity();
    Incumbent incumbent = session.incumbent();
    if (activity != null || incumbent == null) {
      display.show(time + requireNonNullElse(activity, "looking for a first solution"), 0);
      return;
    }
    List<TermMeasure> measures = incumbent.measures();
    int proven = (int) measures.stream().filter(TermMeasure::proven).count();
    display.show(
        time + (proven < measures.size() ? measures.get(proven) : "choosing among the best"),
        100 * proven / (measures.size() + 1));
  }
}
