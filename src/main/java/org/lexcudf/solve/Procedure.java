package org.lexcudf.solve;

import org.lexcudf.ecosystem.Document;

/** A way to answer a request that takes more than one solve under fixed criteria. */
public interface Procedure {
  /** The task for another request on the same files, with the given task's options and signal. */
  Task taskFor(Document asked, Task like);

  /** Answers the task that was made with this procedure. */
  SolveResult solve(Task task, SolveListener listener);
}
