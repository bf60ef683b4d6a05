package org.lexcudf.pb;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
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

  /** The constraint that this one holds or the escape does, whose variable must be new to it. */
  public Linear or(int escape) {

    long[] more = Longs.concat(coefficients, new long[] {Math.max(degree, 1)});
    return new Linear(Ints.concat(literals, new int[] {escape}), more, degree);
  }

  public boolean holdsIn(Model model) {
    long total = 0;
    for (int i = 0; i < literals.length; i++) {
      total += model.isTrue(literals[i]) ? coefficients[i] : 0;
    }
    return total >= degree;
  }
}
