package org.lexcudf.base;

import java.util.List;

/** Makes text from an input safe to show: it can neither steer a terminal nor start a new line. */
public final class Printable {
  private static final int QUOTE_LIMIT = 60;

  private static final int PARTS_SHOWN = 4;

  private Printable() {}

  /** Replaces each control or formatting character by one visible character. */
  public static String of(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int type = Character.getType(chars[i]);
      if (chars[i] == '\t') {
        chars[i] = ' ';
      } else if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }

  /** The text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    String shown = text.length() > QUOTE_LIMIT ? text.substring(0, QUOTE_LIMIT) + "..." : text;
    return '"' + of(shown) + '"';
  }

  /** The text as one word of a shell command, since people paste what is advised. */
  public static String shellWord(String text) {
    return text.matches("[A-Za-z0-9][\\w+.:=/-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** The first of some warnings of one kind, with the number of the others. */
  public static String firstOf(int count, String first) {
    return count > 1 ? first + " (and " + (count - 1) + " more like it)" : first;
  }

  /** Joins the first few parts, and says how many more there are. */
  public static String shortened(List<String> parts, String separator) {
    return shortened(parts, PARTS_SHOWN, separator);
  }

  public static String shortened(List<String> parts, int shown, String separator) {
    if (parts.size() <= shown + 1) {
      return String.join(separator, parts);
    }
    return String.join(separator, parts.subList(0, shown))
        + separator
        + (parts.size() - shown)
        + " more";
  }

  /** Such as "a, b and c", or "a, b and 7 more". */
  public static String listed(List<String> parts, int shown) {
    return listed(parts, shown, "and", "more");
  }

  /** The same with other words, such as "a, b or 7 others". */
  public static String listed(List<String> parts, int shown, String conjunction, String rest) {
    int last = Math.min(shown, parts.size() - 1);
    String end = last == parts.size() - 1 ? parts.get(last) : parts.size() - last + " " + rest;
    return last == 0
        ? end
        : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + end;
  }
}
