package org.lexcudf.criteria;

import com.google.common.math.LongMath;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/**
 * What a criterion looks for in a field. A regular expression is matched by RE2/J, in linear time.
 * Java's own matcher takes those that RE2/J cannot, such as one that looks ahead, with a limit on
 * its effort.
 */
final class FieldPattern {
  private static final Pattern COUNT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9}),?\\}");

  /** RE2/J writes counted repetitions out, so nested ones multiply. */
  private static final long MAX_REPETITIONS = 100_000;

  private static final long STEPS_PER_CHARACTER = 1000;

  private FieldPattern() {}

  static Predicate<String> ofText(String text) {
    return field -> field.contains(text);
  }

  /**
   * Compiles a regular expression in Java's syntax, which may have POSIX's classes. The test throws
   * an {@link InputException} if a field takes too much effort.
   *
   * @throws java.util.regex.PatternSyntaxException if it is none
   */
  static Predicate<String> ofRegex(String regex) {
    JavaRegex inJava = JavaRegex.of(regex);
    java.util.regex.Pattern backtracking = java.util.regex.Pattern.compile(inJava.text());
    Optional<Predicate<String>> linear =
        inJava.meansOtherwiseInRe2() ? Optional.empty() : linear(regex);
    Predicate<String> test =
        linear.orElse(field -> backtracking.matcher(new Metered(field, regex)).find());
    return field -> {
      try {
        return test.test(field);
      } catch (StackOverflowError e) {
        throw tooCostly(regex);
      }
    };
  }

  private static Optional<Predicate<String>> linear(String regex) {
    if (repetitions(regex) > MAX_REPETITIONS) {
      return Optional.empty();
    }
    try {
      Pattern pattern = Pattern.compile(regex);
      return Optional.of(field -> pattern.matcher(field).find());
    } catch (PatternSyntaxException | StackOverflowError e) {
      return Optional.empty();
    }
  }

  private static long repetitions(String regex) {
    long product = 1;
    for (Matcher count = COUNT.matcher(regex); count.find(); ) {
      product = LongMath.saturatedMultiply(product, Math.max(1, Long.parseLong(count.group(1))));
    }
    return product;
  }

  private static InputException tooCostly(String regex) {
    return new InputException(
        "the regular expression "
            + Printable.quoted(regex)
            + " takes too much effort on a long field; write it without lookarounds, back references and large counts");
  }

  /** A field that lets its characters be read only so often. */
  private static final class Metered implements CharSequence {
    private final String field;
    private final String regex;
    private long stepsLeft;

    Metered(String field, String regex) {
      this.field = field;
      this.regex = regex;
      this.stepsLeft = STEPS_PER_CHARACTER * (field.length() + STEPS_PER_CHARACTER);
    }

    @Override
    public char charAt(int index) {
      if (--stepsLeft < 0) {
        throw tooCostly(regex);
      }
      return field.charAt(index);
    }

    @Override
    public int length() {
      return field.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return field.subSequence(start, end);
    }

    @Override
    public String toString() {
      return field;
    }
  }
}
