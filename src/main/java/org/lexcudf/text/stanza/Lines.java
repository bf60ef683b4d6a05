package org.lexcudf.text.stanza;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.lexcudf.base.Words;

/** Line-wise steps over bytes that end in a line feed. */
public final class Lines {
  private Lines() {}

  /** The index of the first line feed at or after {@code at}. */
  public static int end(byte[] text, int at) {
    for (; Words.areReadable(text, at, 1); at += Words.BYTES) {
      long lineFeeds = Words.within(Words.at(text, at), '\n', '\n');
      if (lineFeeds != 0) {
        return at + Words.firstMarked(lineFeeds);
      }
    }
    while (text[at] != '\n') {
      at++;
    }
    return at;
  }

  public static boolean isBlank(byte[] text, int lineStart) {
    int at = lineStart;
    while (isSpace(text[at])) {
      at++;
    }
    return text[at] == '\n';
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\r';
  }

  public static boolean startsWith(byte[] text, int at, String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if (text[at + i] != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The rest of a line, without the blanks around it. */
  public static String trimmed(byte[] text, int from) {
    int to = end(text, from);
    while (from < to && isSpace(text[from])) {
      from++;
    }
    while (from < to && isSpace(text[to - 1])) {
      to--;
    }
    return decode(text, from, to);
  }

  /** Reads UTF-8, or Latin-1 where the bytes are not UTF-8. */
  public static String decode(byte[] text, int from, int to) {
    String utf8 = new String(text, from, to - from, UTF_8);
    return utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(text, from, to - from, ISO_8859_1);
  }
}
