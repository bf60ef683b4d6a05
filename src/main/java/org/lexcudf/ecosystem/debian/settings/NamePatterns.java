package org.lexcudf.ecosystem.debian.settings;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayList;
import java.util.List;

/** A list of POSIX extended regular expressions from apt's configuration. They ignore case. */
final class NamePatterns {
  private final List<Pattern> patterns = new ArrayList<>();
  final List<String> unreadable = new ArrayList<>();

  NamePatterns(List<String> written) {
    for (String posix : written) {
      try {
        patterns.add(Pattern.compile(inRe2Syntax(posix), Pattern.CASE_INSENSITIVE));
      } catch (PatternSyntaxException e) {
        unreadable.add(posix);
      }
    }
  }

  /** In POSIX a backslash in brackets is itself, and GNU has escapes for the ends of a word. */
  static String inRe2Syntax(String posix) {
    StringBuilder translated = new StringBuilder();
    int at = 0;
    while (at < posix.length()) {
      int end = endOfElement(posix, at);
      String element = posix.substring(at, end);
      if (element.startsWith("[")) {
        translated.append(element.replace("\\", "\\\\"));
      } else {
        translated.append(element.equals("\\<") || element.equals("\\>") ? "\\b" : element);
      }
      at = end;
    }
    return translated.toString();
  }

  /** An element is an escape, a bracket expression, or any other character. */
  static int endOfElement(String posix, int start) {
    if (posix.charAt(start) != '[') {
      return Math.min(posix.length(), start + (posix.charAt(start) == '\\' ? 2 : 1));
    }
    int first = posix.startsWith("^", start + 1) ? start + 2 : start + 1;
    int at = first;
    while (at < posix.length() && (at == first || posix.charAt(at) != ']')) {
      int classEnd = posix.startsWith("[:", at) ? posix.indexOf(":]", at + 2) : -1;
      at = classEnd < 0 ? at + 1 : classEnd + 2;
    }
    return Math.min(posix.length(), at + 1);
  }

  /** Whether one of the patterns that could be read is found in the name. */
  boolean matchPartOf(String name) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(name).find());
  }

  boolean matchAllOf(String name) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }
}
