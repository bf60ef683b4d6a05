package org.lexcudf.engine.propagation;

/** Why a literal is true, packed in an int: a kind in the low bits, and what it refers to above. */
public final class Reason {
  /** A decision, an assumption, or a fact of level 0. */
  public static final int NONE = 0;

  /** Refers to the true literal that implies this one. */
  public static final int BINARY = 1;

  /** Refers to a clause in the {@link ClauseStore}. */
  public static final int CLAUSE = 2;

  /** Refers to a constraint in the {@link LinearStore}. */
  public static final int LINEAR = 3;

  private Reason() {}

  public static int of(int kind, int reference) {
    return (reference << 2) | kind;
  }

  public static int kind(int reason) {
    return reason & 3;
  }

  public static int reference(int reason) {
    return reason >>> 2;
  }
}
