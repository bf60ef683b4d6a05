package org.lexcudf.engine;

/** When to restart, and when to delete learned constraints. */
final class Schedule {
  private static final int MIN_RUN = 30;
  private static final double RESTART_MARGIN = 1.1;
  private static final int FIRST_REDUCTION = 2000;
  private static final int REDUCTION_GROWTH = 200;
  private static final int FIRST_LINEAR_LIMIT = 400;
  private static final int LINEAR_GROWTH = 20;

  private long conflicts;
  private int linearLimit = FIRST_LINEAR_LIMIT;
  private double recentGlue;
  private double overallGlue;
  private long lastRestart;
  private long nextReduction = FIRST_REDUCTION;
  private int reductions;

  void learned(int glue) {
    conflicts++;
    recentGlue += (glue - recentGlue) / Math.min(conflicts, 32);
    overallGlue += (glue - overallGlue) / Math.min(conflicts, 4096);
  }

  /** Restarts when recent clauses are worse than usual (Biere and Fröhlich, 2015). */
  boolean takeRestart() {
    boolean due = conflicts - lastRestart >= MIN_RUN && recentGlue > RESTART_MARGIN * overallGlue;
    if (due) {
      lastRestart = conflicts;
    }
    return due;
  }

  boolean takeReduction() {
    boolean due = conflicts >= nextReduction;
    if (due) {
      nextReduction = conflicts + FIRST_REDUCTION + (long) REDUCTION_GROWTH * ++reductions;
    }
    return due;
  }

  /** Counting makes each linear constraint cost on every assignment, so few are kept. */
  boolean takeLinearReduction(int learnedCount) {
    boolean due = learnedCount > linearLimit;
    if (due) {
      linearLimit += LINEAR_GROWTH;
    }
    return due;
  }
}
