package org.lexcudf.solve;

/** Follows a solve. The methods do nothing unless overridden. */
public interface SolveListener {
  SolveListener SILENT = new SolveListener() {};

  /** A stage has ended, with something of the size described. */
  default void finished(String stage, String size) {}

  /** There is a better solution or bound. */
  default void progressed(Incumbent incumbent) {}
}
