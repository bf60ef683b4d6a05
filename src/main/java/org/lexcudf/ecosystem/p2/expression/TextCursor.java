package org.lexcudf.ecosystem.p2.expression;

import com.google.common.primitives.Longs;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;

/**
 * A place in the text of one attribute, for p2's small languages. Its errors are {@link
 * IllegalArgumentException}s, to which the caller adds the place in the file.
 */
public final class TextCursor {
  private static final int MAX_DEPTH = 100;

  private final String text;
  private final String language;
  private int at;
  private int depth;

  public TextCursor(String text, String language) {
    this.text = text;
    this.language = language;
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private boolean isAt(String token) {
    skipBlanks();
    return text.startsWith(token, at);
  }

  public boolean skip(String token) {
    boolean found = isAt(token);
    at += found ? token.length() : 0;
    return found;
  }

  public void expect(String token) {
    if (!skip(token)) {
      throw error(Printable.quoted(token));
    }
  }

  public void expectEnd() {
    skipBlanks();
    if (at < text.length()) {
      throw error("the end");
    }
  }

  /** The characters from here that pass the test, of which there must be some. */
  public String run(IntPredicate test, String what) {
    skipBlanks();
    int from = at;
    while (at < text.length() && test.test(text.charAt(at))) {
      at++;
    }
    if (at == from) {
      throw error(what);
    }
    return text.substring(from, at);
  }

  public long number() {
    Long number = Longs.tryParse(run(c -> c >= '0' && c <= '9', "a number"));
    if (number == null) {
      throw error("a smaller number");
    }
    return number;
  }

  /** The text up to a token, which is passed. */
  String until(String token) {
    int end = text.indexOf(token, at);
    if (end < 0) {
      throw error("a closing " + token);
    }
    String found = text.substring(at, end);
    at = end + token.length();
    return found;
  }

  boolean isAtQuote() {
    return isAt("'") || isAt("\"");
  }

  public String quoted() {
    if (!isAtQuote()) {
      throw error("a string");
    }
    return until(String.valueOf(text.charAt(at++)));
  }

  public <T> T nested(Supplier<T> reading) {
    if (++depth > MAX_DEPTH) {
      throw error("fewer levels of brackets");
    }
    T result = reading.get();
    depth--;
    return result;
  }

  public IllegalArgumentException error(String expected) {
    String subject = language + " " + Printable.quoted(text);
    return new IllegalArgumentException(
        "cannot evaluate the " + subject + ": expected " + expected + " at character " + (at + 1));
  }
}
