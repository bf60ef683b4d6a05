package org.lexcudf.model.parts;

/**
 * A universe's dependencies and conflicts as plain numbers, which are quicker to make than resolved
 * clauses but explain nothing. It may lack options, and so hide an installation, but every
 * installation that it allows is consistent.
 */
public final class Sketch {
  public static final int END = -1;

  private final int[][] needs;
  private final int[][] rivals;

  public Sketch(int[][] needs, int[][] rivals) {
    this.needs = needs;
    this.rivals = rivals;
  }

  /** For each package, the options of each of its clauses, best first, and then {@link #END}. */
  public int[][] needs() {
    return needs;
  }

  /** For each package, the others that it excludes. A conflict may be noted on one side only. */
  public int[][] rivals() {
    return rivals;
  }
}
