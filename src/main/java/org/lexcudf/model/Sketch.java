package org.lexcudf.model;

/**
 * A universe's dependencies and conflicts as plain numbers, which are quicker to make than resolved
 * clauses but explain nothing. It may lack options, and so hide an installation, but every
 * installation that it allows is consistent.
 *
 * @param needs for each package, the options of each of its clauses, best first, and then {@link
 *     #END}
 * @param rivals for each package, the others that it excludes. A conflict may be noted on one side
 *     only.
 */
public record Sketch(int[][] needs, int[][] rivals) {
  public static final int END = -1;
}
