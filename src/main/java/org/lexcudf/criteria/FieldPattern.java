package org.lexcudf.criteria;

import com.google.common.math.LongMath;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.function.Predicate;

/** A criterion's regular expression. RE2/J matches it, so the time is always linear. */
final class FieldPattern {
  private static final Pattern COUNT = Pattern.compile("\\{(?:\\d*,)?(\\d{1,9}),?\\}");

  /** Finds Java's nested classes and intersections, which RE2/J would take for plain text. */
  private static final Pattern JAVA_CLASS =
      Pattern.compile(
          "^(?:\\\\Q.*?\\\\E|\\\\[^Q]|[^\\\\])*?\\[\\^?]?(?:\\\\.|\\[:\\^?\\w+:]|[^]\\\\[])*(?:&&|\\[[^:])");

  /** RE2/J writes counted repetitions out, so nested ones multiply. */
  private static final long MAX_REPETITIONS = 100_000;

  private FieldPattern() {}

  static Predicate<String> compile(String regex, Phrase field) {
    try {
      return compile(regex);
    } catch (PatternSyntaxException e) {
      throw field.error(
          "this regular expression is refused: " + e.getDescription(),
          "The syntax is RE2's, with classes such as [[:alpha:]]. For plain text, write := in place of :~.");
    }
  }

  static Predicate<String> compile(String regex) {
    long repetitions = 1;
    for (Matcher count = COUNT.matcher(regex); count.find(); ) {
      repetitions =
          LongMath.saturatedMultiply(repetitions, Math.max(1, Long.parseLong(count.group(1))));
    }
    if (repetitions > MAX_REPETITIONS) {
      throw new PatternSyntaxException("its counts multiply to more than " + MAX_REPETITIONS);
    } else if (JAVA_CLASS.matcher(regex).find()) {
      throw new PatternSyntaxException("a class cannot hold \"[\" or \"&&\" without a backslash");
    }
    try {
      Pattern pattern = Pattern.compile(regex);
      return field -> pattern.matcher(field).find();
    } catch (StackOverflowError e) {
      throw new PatternSyntaxException("it is nested too deeply");
    }
  }
}
