package org.lexcudf.explain.fix;

import org.lexcudf.base.work.StopSignal;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** The effort allowed for each search of a fix. It is counted in steps, so runs are alike. */
public final class FixEffort {
  private static final int CONFLICTS = 5000;
  private static final long BASE_WORK = 3_000_000;
  private static final long WORK_PER_PACKAGE = 200;

  private FixEffort() {}

  /** In propagations. */
  static long work(Task task) {
    return BASE_WORK + WORK_PER_PACKAGE * task.problem().universe().size();
  }

  static StopSignal bounded(Task task) {
    return new StopSignal(task.stop()).afterConflicts(CONFLICTS).afterWork(work(task));
  }

  /**
   * A fix needs a solution, but not the best one, so the solve may be cut short. It has one thread,
   * since what a second has found by then varies from run to run.
   */
  public static SolveResult solve(Task fixed) {
    SearchOptions alone = fixed.options().withThreads(1).withExternalSolver(null);
    return fixed.with(alone, bounded(fixed)).solve(SolveListener.SILENT);
  }
}
