package org.lexcudf.pb;

import java.util.Arrays;

/**
 * The constraint that the coefficients of the true literals add up to at least the degree. The
 * variables are distinct, and the coefficients positive with a total of at most {@link #MAX_TOTAL}.
 */
public final class Linear {
  public static final long MAX_TOTAL = 1L << 61;

  public final int[] literals;
  public final long[] coefficients;
  public final long degree;

  public Linear(int[] literals, long[] coefficients, long degree) {
    this.literals = literals;
    this.coefficients = coefficients;
    this.degree = degree;
  }

  public static Linear atLeast(int count, int[] literals) {
    long[] ones = new long[literals.length];
    Arrays.fill(ones, 1);
    return new Linear(literals, ones, count);
  }

  public static Linear atMostOne(int[] literals) {
    return atLeast(literals.length - 1, Lit.negated(literals));
  }

  /**
   * The constraint that holds if this one does, or the escape, a new variable's literal, is true.
   */
  public Linear or(int escape) {
    int size = literals.length;
    Linear weaker =
        new Linear(
            Arrays.copyOf(literals, size + 1), Arrays.copyOf(coefficients, size + 1), degree);
    weaker.literals[size] = escape;
    weaker.coefficients[size] = Math.max(degree, 1);
    return weaker;
  }

  public boolean holdsIn(Model model) {
    long total = 0;
    for (int i = 0; i < literals.length; i++) {
      total += model.isTrue(literals[i]) ? coefficients[i] : 0;
    }
    return total >= degree;
  }
}
