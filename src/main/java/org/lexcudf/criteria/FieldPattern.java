package org.lexcudf.criteria;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;

/** A criterion's regular expression. RE2/J matches it, so the time is always linear. */
final class FieldPattern {
  /** A count such as "{2,5}", a class up to its end or to a Java form, or any other element. */
  private static final Pattern ELEMENT =
      Pattern.compile(
          "(?s)\\{(?:\\d*,)?(?P<count>\\d{1,9}),?}"
              + "|\\[\\^?]?(?:\\\\.|\\[:\\^?\\w+:]|[^]\\\\])*?(?:]|$|(?P<javaForm>&&|\\[[^:]))"
              + "|\\\\Q.*?(?:\\\\E|$)|\\\\.|.");

  private static final long MAX_SIZE = 100_000;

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
    requireSupported(regex);
    try {
      Pattern pattern = Pattern.compile(regex);
      return field -> pattern.matcher(field).find();
    } catch (StackOverflowError e) {
      throw new PatternSyntaxException("it is nested too deeply");
    }
  }

  /**
   * RE2/J writes counted repetitions out, so nested ones would exhaust the memory. It would also
   * take Java's nested classes and intersections for plain text.
   */
  private static void requireSupported(String regex) {
    Deque<Long> groupStarts = new ArrayDeque<>();
    long size = 0;
    long latestStart = 0;
    for (Matcher element = ELEMENT.matcher(regex); element.find(); ) {
      if (element.group("javaForm") != null) {
        throw new PatternSyntaxException("a class cannot hold \"[\" or \"&&\" without a backslash");
      } else if (element.group("count") != null) {
        size += (size - latestStart) * Math.max(0, Long.parseLong(element.group("count")) - 1);
      } else if (element.group().equals("(")) {
        groupStarts.push(size);
      } else {
        boolean endsGroup = element.group().equals(")") && !groupStarts.isEmpty();
        latestStart = endsGroup ? groupStarts.pop() : size++;
      }
      if (size > MAX_SIZE) {
        throw new PatternSyntaxException("its counts multiply to more than " + MAX_SIZE);
      }
    }
  }
}
