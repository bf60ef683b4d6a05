package org.lexcudf.criteria;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One criterion. Its cost, which is minimised, is the factor times the quantity.
 *
 * @param name the criterion in the language of docs/criteria.md, without sign and weight
 * @param factor negative to maximise
 * @param label what a policy calls it, as a plural such as "packages removed"; null for a user's
 *     own
 */
public record Term(String name, Quantity quantity, BigInteger factor, @Nullable String label) {
  public Term(String name, Quantity quantity, BigInteger factor) {
    this(name, quantity, factor, null);
  }

  public static Term fewest(String label, String name, Quantity quantity) {
    return new Term(name, quantity, BigInteger.ONE, label);
  }

  public static Term most(String label, String name, Quantity quantity) {
    return new Term(name, quantity, BigInteger.ONE.negate(), label);
  }

  public Term times(BigInteger weight) {
    return new Term(name, quantity, factor.multiply(weight), label);
  }

  public boolean maximises() {
    return factor.signum() < 0;
  }

  /** The name with the sign that is in effect, such as "-removed". */
  public String criterion() {
    return (maximises() ? "+" : "-") + name;
  }
}
