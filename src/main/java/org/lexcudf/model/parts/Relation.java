package org.lexcudf.model.parts;

/** How a bound constrains a version. */
public enum Relation {
  ANY(""),
  EQUAL("="),
  NOT_EQUAL("!="),
  AT_LEAST(">="),
  ABOVE(">"),
  AT_MOST("<="),
  BELOW("<");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public static Relation ofSymbol(String symbol) {
    for (Relation relation : values()) {
      if (relation.symbol.equals(symbol)) {
        return relation;
      }
    }
    throw new IllegalArgumentException("not a relation: " + symbol);
  }

  public String symbol() {
    return symbol;
  }

  public boolean holds(long offered, long bound) {
    return switch (this) {
      case ANY -> true;
      case EQUAL -> offered == bound;
      case NOT_EQUAL -> offered != bound;
      case AT_LEAST -> offered >= bound;
      case ABOVE -> offered > bound;
      case AT_MOST -> offered <= bound;
      case BELOW -> offered < bound;
    };
  }

  /** Whether an offer fails a lower bound or an equality because it is too low. */
  public boolean isTooLow(long offered, long bound) {
    return !holds(offered, bound) && (offered < bound || this == ABOVE);
  }

  public boolean isLowerBound() {
    return this == AT_LEAST || this == ABOVE;
  }

  public boolean isUpperBound() {
    return this == AT_MOST || this == BELOW;
  }
}
