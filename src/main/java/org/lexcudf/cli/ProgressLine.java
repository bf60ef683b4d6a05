package org.lexcudf.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.Score;

/** Shows on a terminal's stderr how a solve is going, once it has taken a second. */
final class ProgressLine implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;
  private static final long INTERVAL_MILLIS = 250;
  private static final int WIDTH = 79;
  private static final String ERASE = "\r\u001b[K";

  private final CountDownLatch done = new CountDownLatch(1);
  private final Background<Boolean> painter;

  ProgressLine(Session session) {
    painter =
        new Background<Boolean>() {
          @Override
          protected Boolean compute() {
            try {
              long millis = DELAY_MILLIS;
              for (long wait = millis;
                  !done.await(wait, TimeUnit.MILLISECONDS);
                  wait = INTERVAL_MILLIS) {
                session.terminal.printError(ERASE + line(millis / 1000, session.incumbent()));
                millis += INTERVAL_MILLIS;
              }
              return millis == DELAY_MILLIS || session.terminal.printError(ERASE);
            } catch (InterruptedException e) {
              return false;
            }
          }
        }.start("lexcudf-progress");
  }

  @Override
  public void close() {
    done.countDown();
    painter.join();
  }

  private static String line(long seconds, @Nullable Incumbent incumbent) {
    String state = "looking for a first solution";
    if (incumbent != null) {
      state =
          incumbent.scores().stream()
              .filter(score -> !score.proven())
              .findFirst()
              .map(Score::toString)
              .orElse("choosing among the best");
    }
    String line = seconds + " s: " + state;
    return line.substring(0, Math.min(line.length(), WIDTH));
  }
}
