package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Task;

/** Why a problem has no solution, and what would give it one. */
public record Refutation(Problem problem, Core core, Remedies remedies) {
  private static final long BRIEF_WORK = 5_000_000;
  private static final int BRIEF_CONFLICTS = 10_000;
  private static final long FULL_WORK = 15_000_000;
  private static final long WORK_PER_PACKAGE = 100;
  private static final int FULL_CONFLICTS = 100_000;

  /**
   * A minimal core and the smallest remedies, or as much as is found before the task is stopped.
   */
  public static Refutation of(Task task) {
    Problem problem = task.problem();
    Core core =
        core(
            problem,
            FULL_WORK + WORK_PER_PACKAGE * problem.universe().size(),
            FULL_CONFLICTS,
            task.stop());
    try {
      return new Refutation(problem, core, RemedyFinder.find(task));
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return new Refutation(problem, core, Remedies.UNKNOWN);
    }
  }

  /** A core alone, found with a small effort. */
  public static Refutation brief(Problem problem, StopSignal stop) {
    return new Refutation(
        problem, core(problem, BRIEF_WORK, BRIEF_CONFLICTS, stop), Remedies.UNKNOWN);
  }

  private static Core core(Problem problem, long work, int conflicts, StopSignal stop) {
    try {
      return CoreFinder.find(problem, work, new StopSignal(stop).afterConflicts(conflicts));
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return Core.UNKNOWN;
    }
  }

  public List<Claim> claims() {
    return Claim.merge(core.facts(), problem, false);
  }

  /** The whole argument, as a tree for each wish. Its claims cannot all hold. */
  public List<Step> steps() {
    return Argument.of(claims(), problem);
  }

  /** A shorter argument, in which dependencies that differ only in their bounds are one claim. */
  public List<Step> outline() {
    return Argument.of(Claim.merge(core.facts(), problem, true), problem);
  }
}
