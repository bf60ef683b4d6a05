package org.lexcudf.cli.arguments;

import java.time.Duration;
import java.util.Locale;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.StopSignal;

/** A limit on a run, in time or in conflicts of the engine. Zero is no limit. */
public record Timeout(Duration time, long conflicts) {
  /** Reads our own forms, opam's floats ("60.", "1e+06") and p2cudf's "2000c". */
  static Timeout parse(String text) {
    int end = text.length();
    while (end > 0 && Character.isLetter(text.charAt(end - 1))) {
      end--;
    }
    String unit = text.substring(end).toLowerCase(Locale.ROOT);
    long scale =
        switch (unit) {
          case "ms", "c" -> 1;
          case "", "s" -> 1000;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          default -> throw refusal(text);
        };
    long amount = (long) Math.ceil(scale * number(text.substring(0, end), text));
    return unit.equals("c")
        ? new Timeout(Duration.ZERO, amount)
        : new Timeout(Duration.ofMillis(amount), 0);
  }

  public void applyTo(StopSignal stop) {
    if (conflicts > 0) {
      stop.afterConflicts(conflicts);
    } else if (!time.isZero()) {
      stop.after(time);
    }
  }

  private static double number(String digits, String text) {
    try {
      if (digits.startsWith("-")) {
        throw refusal(text);
      }
      return Double.parseDouble(digits);
    } catch (NumberFormatException e) {
      throw refusal(text);
    }
  }

  private static InputException refusal(String text) {
    return new InputException(
        "--timeout takes a limit such as 30s, 2m, 0.5 or 2000c, not " + Printable.quoted(text));
  }
}
