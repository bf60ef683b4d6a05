package org.lexcudf.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** A limit on a run, in time or in conflicts of the engine. Zero is no limit. */
record Timeout(Duration time, long conflicts) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,15}(?:\\.\\d*)?|\\.\\d+)(e[+-]?\\d\\d?)?(|ms|s|m|min|h|c)");

  /** Reads our own forms, opam's floats ("60.", "1e+06") and p2cudf's "2000c". */
  static Timeout parse(String text) {
    Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!form.matches()) {
      throw new TypeConversionException("'" + text + "' is no limit such as 30s, 2m, 0.5 or 2000c");
    }
    double amount = Double.parseDouble(form.group().substring(0, form.start(3)));
    if (form.group(3).equals("c")) {
      return new Timeout(Duration.ZERO, (long) Math.ceil(amount));
    }
    double millis =
        switch (form.group(3)) {
          case "ms" -> amount;
          case "m", "min" -> amount * 60_000;
          case "h" -> amount * 3_600_000;
          default -> amount * 1000;
        };
    return new Timeout(Duration.ofMillis((long) Math.ceil(millis)), 0);
  }
}
