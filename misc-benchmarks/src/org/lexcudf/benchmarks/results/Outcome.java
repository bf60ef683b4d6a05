package org.lexcudf.benchmarks.results;

import java.math.BigDecimal;

/**
 * What a solver made of one problem, as far as a ranking cares.
 *
 * @param grade the lower, the better
 * @param hasAnswered whether its time counts, since failing sooner is no merit
 */
record Outcome(int grade, boolean hasAnswered, BigDecimal seconds) {
  /**
   * The grade is MISC's points, except that FAIL beats a crash or a time-out where it is right.
   *
   * @param isSolvable whether a solution is expected, or some solver has found one
   */
  static Outcome of(Attempt.Status status, int points, BigDecimal seconds, boolean isSolvable) {
    return status == Attempt.Status.FAIL && !isSolvable
        ? new Outcome(1, true, seconds)
        : new Outcome(points, status == Attempt.Status.VALID, seconds);
  }

  boolean isPreferredTo(Outcome other, Margin margin) {
    if (grade != other.grade) {
      return grade < other.grade;
    }
    return hasAnswered && other.hasAnswered && margin.separates(seconds, other.seconds);
  }
}
