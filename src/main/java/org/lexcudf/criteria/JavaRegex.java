package org.lexcudf.criteria;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's regular expression, as Java's matcher needs it.
 *
 * @param text has Java's spelling of POSIX's classes, since Java reads [[:digit:]] as the letters
 *     of that word
 * @param meansOtherwiseInRe2 whether it has syntax that RE2/J accepts as something else: [a[b]],
 *     [a&&b], \v, or a backslash before a digit
 */
record JavaRegex(String text, boolean meansOtherwiseInRe2) {
  /** A quotation, an escape, a POSIX class, the start or the end of a class, or an intersection. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\\\Q.*?(?:\\\\E|\\z)|\\\\.|\\[:(?<not>\\^?)(?<name>[a-z]+):]|\\[\\^?]?|]|&&",
          Pattern.DOTALL);

  private static final List<String> JAVA_CLASSES =
      List.of(
          "ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit"
              .split(" "));

  static JavaRegex of(String regex) {
    StringBuilder text = new StringBuilder();
    boolean differs = false;
    int depth = 0;
    Matcher syntax = SYNTAX.matcher(regex);
    while (syntax.find()) {
      String token = syntax.group();
      if (syntax.group("name") != null) {
        Optional<String> javaClass = javaClass(syntax.group("name"));
        if (depth > 0 && javaClass.isPresent()) {
          token = "[" + syntax.group("not") + javaClass.get() + "]";
        }
      } else if (token.startsWith("[")) {
        differs |= depth > 0;
        depth++;
      } else if (token.equals("]")) {
        depth = Math.max(0, depth - 1);
      } else {
        differs |= token.equals("&&") ? depth > 0 : token.matches("\\\\[0-9v]");
      }
      syntax.appendReplacement(text, Matcher.quoteReplacement(token));
    }
    return new JavaRegex(syntax.appendTail(text).toString(), differs);
  }

  private static Optional<String> javaClass(String posixName) {
    if (posixName.equals("word")) {
      return Optional.of("\\w");
    }
    return JAVA_CLASSES.stream()
        .filter(posixName::equalsIgnoreCase)
        .findFirst()
        .map(name -> "\\p{" + name + "}");
  }
}
