package org.lexcudf.engine;

/** Why a literal is true, packed in an int: a kind in the low bits, and what it refers to above. */
final class Reason {
  /** A decision, an assumption, or a fact of level 0. */
  static final int NONE = 0;

  /** Refers to the true literal that implies this one. */
  static final int BINARY = 1;

  /** Refers to a clause in the {@link ClauseStore}. */
  static final int CLAUSE = 2;

  /** Refers to a constraint in the {@link LinearStore}. */
  static final int LINEAR = 3;

  private Reason() {}

  static int of(int kind, int reference) {
    return (reference << 2) | kind;
  }

  static int kind(int reason) {
    return reason & 3;
  }

  static int reference(int reason) {
    return reason >>> 2;
  }
}
