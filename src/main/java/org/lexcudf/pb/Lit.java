package org.lexcudf.pb;

/** A literal is an int: twice its variable, plus one if negated. Variable 0 is always true. */
public final class Lit {
  public static final int TRUE = 0;
  public static final int FALSE = 1;

  /** Not a literal. */
  public static final int NONE = -1;

  private Lit() {}

  public static int of(int variable) {
    return variable << 1;
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  public static boolean isNegated(int literal) {
    return (literal & 1) != 0;
  }

  public static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      negated[i] = not(literals[i]);
    }
    return negated;
  }
}
