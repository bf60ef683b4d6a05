package org.lexcudf.solve;

/** Follows a solve. The methods do nothing unless overridden. */
public interface SolveListener {
  SolveListener SILENT = new SolveListener() {};

  /** A stage has ended, with something of the size described. */
  default void finished(String stage, String size) {}

  /** There is a better solution or bound. */
  default void progressed(Incumbent incumbent) {}

  /** Of so many things to be found or decided, or of an unknown number if 0, some are done. */
  default void counted(int done, int total) {}

  /** It is proven that there is no solution, and the reason is sought. */
  default void refuted() {}
}
