package org.lexcudf.criteria;

import java.math.BigInteger;

/**
 * One criterion. Its cost, which is minimised, is the factor times the quantity.
 *
 * @param name the criterion as it was written, without sign and weight
 * @param factor negative to maximise
 */
public record Term(String name, Quantity quantity, BigInteger factor) {
  public boolean maximises() {
    return factor.signum() < 0;
  }

  /** The name with the sign that is in effect. */
  public String label() {
    return (maximises() ? "+" : "-") + name;
  }
}
