package org.lexcudf.solve;

/** Follows a solve. The methods do nothing unless overridden. */
public interface SolveListener {
  SolveListener SILENT = new SolveListener() {};

  /** A stage has ended. The second text says how large its result is, for a log. */
  default void finished(String stage, String size) {}

  /** There is a better solution or bound. */
  default void progressed(Incumbent incumbent) {}

  /** Some of the things to be found or decided are done. The total is 0 if it is not known. */
  default void counted(int done, int total) {}

  /** The plan is proven optimal, and others that are as good are sought. */
  default void comparingOptima() {}

  /** It is proven that there is no solution, and the reason is sought. */
  default void refuted() {}
}
