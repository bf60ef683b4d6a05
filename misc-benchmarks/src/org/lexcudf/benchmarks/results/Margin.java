package org.lexcudf.benchmarks.results;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** By how much one time must be above another to count as slower: a share of it, plus seconds. */
public record Margin(BigDecimal percent, BigDecimal seconds) {
  public static final String USUAL = "20%+0.05s";
  public static final String HELP =
      "By how much a time must be above another to count as slower: seconds, a percentage, or both.";

  private static final Pattern PART = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)(%|s|)");

  public static Margin parse(String text) {
    BigDecimal percent = BigDecimal.ZERO;
    BigDecimal seconds = BigDecimal.ZERO;
    for (String word : Splitter.on('+').trimResults().split(text)) {
      Matcher part = PART.matcher(word);
      if (!part.matches()) {
        throw new InputException(
            "--margin takes seconds, a percentage or both, such as 0.5, 10% or "
                + USUAL
                + ", not "
                + Printable.quoted(text));
      } else if (part.group(2).equals("%")) {
        percent = percent.add(new BigDecimal(part.group(1)));
      } else {
        seconds = seconds.add(new BigDecimal(part.group(1)));
      }
    }
    return new Margin(percent, seconds);
  }

  boolean separates(BigDecimal quicker, BigDecimal slower) {
    BigDecimal noise = quicker.multiply(percent).movePointLeft(2).add(seconds);
    return slower.subtract(quicker).compareTo(noise) > 0;
  }
}
