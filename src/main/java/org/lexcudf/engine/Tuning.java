package org.lexcudf.engine;

/**
 * When the search turns to which of its means. No choice changes the optimum; tests lower the
 * thresholds to reach the rare paths.
 *
 * @param costlyFailure from so many assignments on, a failed assumption is worth learning from
 * @param shortestRun the conflicts between two restarts, at least
 * @param firstReduction the conflicts before learned clauses are first deleted
 * @param firstLinearLimit how many learned linear constraints are kept at first
 * @param farJump over more levels than this, a backjump goes back just one (Nadel and Ryvchin,
 *     2018)
 * @param workBeforeShortcuts the propagations that core-guided search gets before it turns to a
 *     {@link Repairer} or to cliques
 * @param unmetForRepairs if the best model misses so many soft literals, a search starts with a
 *     {@link Repairer}
 * @param mostDeferred if more soft literals than this are hard to repair, the problem is tangled
 * @param hugeUniverse from so many packages of CUDF on, a solve starts with a small part of its
 *     slice
 * @param expectsLocalCores whether to repair models and to shrink cores, which pays where a core
 *     lies among a few neighbours, and costs where each takes deep reasoning
 */
public record Tuning(
    int costlyFailure,
    int shortestRun,
    int firstReduction,
    int firstLinearLimit,
    int farJump,
    int workBeforeShortcuts,
    int unmetForRepairs,
    int mostDeferred,
    int hugeUniverse,
    boolean expectsLocalCores) {
  public static final Tuning DEFAULT =
      new Tuning(1500, 30, 2000, 400, 100, 500_000, 3000, 30, 100_000, true);

  /** The same for a problem that may be about anything, and not about packages. */
  public Tuning forAnyProblem() {
    return new Tuning(
        costlyFailure,
        shortestRun,
        firstReduction,
        firstLinearLimit,
        farJump,
        workBeforeShortcuts,
        unmetForRepairs,
        mostDeferred,
        hugeUniverse,
        false);
  }
}
