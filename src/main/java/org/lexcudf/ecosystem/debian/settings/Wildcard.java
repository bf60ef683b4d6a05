package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * An expression in apt's preferences: a POSIX regular expression between slashes, or else a glob.
 * Either ignores letter case.
 */
final class Wildcard {
  private static final CharMatcher SPECIAL = CharMatcher.anyOf("*?[\\");

  private static final CharMatcher PLAIN =
      CharMatcher.inRange('a', 'z').or(CharMatcher.anyOf("0123456789-"));

  /** What a match must start with, which rules most names out sooner than the pattern could. */
  private final String start;

  private final @Nullable Pattern pattern;

  /** It throws {@link PatternSyntaxException} for a regular expression that is malformed. */
  Wildcard(String expression) {
    int special = SPECIAL.indexIn(expression);
    if (isRegex(expression)) {
      String posix = expression.substring(1, expression.length() - 1);
      start = startOfRegex(posix);
      pattern = Pattern.compile(NamePatterns.inRe2Syntax(posix), Pattern.CASE_INSENSITIVE);
    } else if (special >= 0) {
      start = expression.substring(0, special);
      pattern = Pattern.compile("^" + ofGlob(expression) + "$", Pattern.CASE_INSENSITIVE);
    } else {
      start = expression;
      pattern = null;
    }
  }

  /** The last of the plain characters is left out, since a sign of repetition may follow it. */
  private static String startOfRegex(String posix) {
    if (!posix.startsWith("^") || posix.contains("|")) {
      return "";
    }
    int end = PLAIN.negate().indexIn(posix + "$", 1);
    return posix.substring(1, Math.max(1, end - 1));
  }

  /** What every match starts with, in lower case. */
  String start() {
    return Ascii.toLowerCase(start);
  }

  /** Whether the word stands for other texts than itself. */
  static boolean isPattern(String word) {
    return isRegex(word) || CharMatcher.anyOf("*?[").matchesAnyOf(word);
  }

  private static boolean isRegex(String word) {
    return word.length() > 1 && word.startsWith("/") && word.endsWith("/");
  }

  private static String ofGlob(String written) {
    String glob = written.replace("[!", "[^");
    StringBuilder regex = new StringBuilder();
    for (int at = 0, end; at < glob.length(); at = end) {
      end = NamePatterns.endOfElement(glob, at);
      String element = glob.substring(at, end);
      if (element.startsWith("[") && element.length() > 2 && element.endsWith("]")) {
        regex.append(NamePatterns.inRe2Syntax(element));
      } else if (element.equals("*") || element.equals("?")) {
        regex.append(element.equals("*") ? ".*" : ".");
      } else {
        regex.append(Pattern.quote(element.startsWith("\\") ? element.substring(1) : element));
      }
    }
    return regex.toString();
  }

  /** A text that is not known matches nothing. */
  boolean matches(@Nullable String text) {
    return text != null
        && text.regionMatches(true, 0, start, 0, start.length())
        && (pattern == null ? text.length() == start.length() : pattern.matcher(text).find());
  }
}
