package org.lexcudf.engine;

/**
 * The thresholds of the search. None changes an answer; tests lower them to reach the rare paths.
 *
 * @param costlyFailure from so many assignments on, a failed assumption is worth learning from
 * @param shortestRun the conflicts between two restarts, at least
 * @param firstReduction the conflicts before learned clauses are first deleted
 * @param firstLinearLimit how many learned linear constraints are kept at first
 */
public record Tuning(int costlyFailure, int shortestRun, int firstReduction, int firstLinearLimit) {
  public static final Tuning DEFAULT = new Tuning(1500, 30, 2000, 400);
}
