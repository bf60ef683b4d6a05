package org.lexcudf.locking;

import java.util.List;
import org.lexcudf.lock.Lock;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** What came of making a lock. */
public sealed interface Locking {
  /**
   * A lock of a verified installation.
   *
   * @param solved the solve behind it, which may have packages that the lock has dropped as
   *     needless
   */
  record Locked(Lock lock, Task task, SolveResult.Solved solved, List<String> warnings)
      implements Locking {}

  record Impossible(SolveResult.Impossible proof) implements Locking {}

  /** Neither a solution nor a proof was found in time. */
  record Unknown(SolveResult.Interruption interruption) implements Locking {}
}
