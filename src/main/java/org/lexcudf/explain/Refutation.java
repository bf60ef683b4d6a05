package org.lexcudf.explain;

import java.util.List;
import org.lexcudf.base.StopSignal;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Task;

/** Why a problem has no solution, and what would give it one. */
public record Refutation(Problem problem, Core core, List<ConfirmedRemedy> remedies) {
  private static final long BRIEF_WORK = 5_000_000;
  private static final int BRIEF_CONFLICTS = 10_000;
  private static final long FULL_WORK = 200_000_000;

  /**
   * A minimal core and the smallest remedies, or as much as is found before the task is stopped.
   */
  public static Refutation of(Task task) {
    Refutation found = new Refutation(task.problem(), Core.UNKNOWN, List.of());
    try {
      found = found.with(CoreFinder.find(task.problem(), FULL_WORK, task.stop()));
      return new Refutation(task.problem(), found.core(), RemedyFinder.find(task));
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return found;
    }
  }

  /** A core alone, found with a small effort. */
  public static Refutation brief(Problem problem, StopSignal stop) {
    try {
      return new Refutation(
          problem,
          CoreFinder.find(
              problem, BRIEF_WORK, new StopSignal(stop).afterConflicts(BRIEF_CONFLICTS)),
          List.of());
    } catch (StopSignal.Stopped | OutOfMemoryError e) {
      return new Refutation(problem, Core.UNKNOWN, List.of());
    }
  }

  Refutation with(Core other) {
    return new Refutation(problem, other, remedies);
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
