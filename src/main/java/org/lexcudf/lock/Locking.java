package org.lexcudf.lock;

import java.util.List;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** What came of making a lock. */
public sealed interface Locking {
  /** A lock of a verified solution. */
  record Locked(Lock lock, Task task, SolveResult.Solved solved, List<String> warnings)
      implements Locking {
    public LockChanges changesSince(Lock earlier) {
      return LockChanges.between(earlier, lock, task.document(), solved.installation());
    }
  }

  record Impossible(SolveResult.Impossible proof) implements Locking {}
}
