package org.lexcudf.optimize.local;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.testing.Formulas;

class ImproverTest {
  @Test
  void itsFailureIsKeptFromTheExactSearch() {
    PbProblem problem = Formulas.problem(new Random(1), 10, 0);
    Goal goal = Goal.plain(Formulas.sum(new Random(1), 10, 0));
    CountDownLatch failed = new CountDownLatch(1);
    StopSignal failing =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            failed.countDown();
            throw new IllegalStateException("a fault on the helper's thread");
          }
        };
    Improver improver =
        Improver.of(problem, new BranchingHints(), List.of(goal), failing, progress -> {});
    improver.start(new Threads(2));
    Uninterruptibles.awaitUninterruptibly(failed);
    Assertions.assertDoesNotThrow(improver::close);
  }
}
