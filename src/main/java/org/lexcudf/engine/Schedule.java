package org.lexcudf.engine;

/** When to restart, and when to delete learned constraints. */
final class Schedule {
  private static final double RESTART_MARGIN = 1.1;

  private final Tuning tuning;
  private long conflicts;
  private int linearLimit;
  private double recentGlue;
  private double overallGlue;
  private long lastRestart;
  private long nextReduction;
  private int reductions;

  Schedule(Tuning tuning) {
    this.tuning = tuning;
    this.linearLimit = tuning.firstLinearLimit();
    this.nextReduction = tuning.firstReduction();
  }

  void learned(int glue) {
    conflicts++;
    recentGlue += (glue - recentGlue) / Math.min(conflicts, 32);
    overallGlue += (glue - overallGlue) / Math.min(conflicts, 4096);
  }

  /** Restarts when recent clauses are worse than usual (Biere and Fröhlich, 2015). */
  boolean takeRestart() {
    boolean due =
        conflicts - lastRestart >= tuning.shortestRun()
            && recentGlue > RESTART_MARGIN * overallGlue;
    if (due) {
      lastRestart = conflicts;
    }
    return due;
  }

  boolean takeReduction() {
    boolean due = conflicts >= nextReduction;
    if (due) {
      nextReduction = conflicts + tuning.firstReduction() * (10L + ++reductions) / 10;
    }
    return due;
  }

  /** Few learned linear constraints are kept, since each assignment has to update them. */
  boolean takeLinearReduction(int learnedCount) {
    boolean due = learnedCount > linearLimit;
    if (due) {
      linearLimit += Math.max(1, tuning.firstLinearLimit() / 20);
    }
    return due;
  }
}
