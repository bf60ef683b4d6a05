package org.lexcudf.ecosystem.p2.expression;

import java.math.BigDecimal;
import org.lexcudf.base.Printable;

/** Reads the numbers in properties, counts and filters. */
public final class Numbers {
  /** Reading a number takes quadratic time, and p2's own have 64 bits at most. */
  private static final int MAX_LENGTH = 100;

  private Numbers() {}

  /**
   * Reads a decimal number.
   *
   * @throws IllegalArgumentException with the cause
   */
  public static BigDecimal parse(String written) {
    String text = written.strip();
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "this number is longer than the limit of " + MAX_LENGTH + " characters");
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(Printable.quoted(text) + " is no number", e);
    }
  }
}
