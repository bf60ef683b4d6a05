package org.lexcudf.criteria;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast lane of criteria: signs, words and brackets, with no blanks, quotes, filters or weights.
 * It spares a usual run the loading of the grammar, and accepts only what that does.
 */
final class PlainCriteria {
  private static final int MAX_LENGTH = 1000;

  private final String text;
  private int at;

  private PlainCriteria(String text) {
    this.text = text;
  }

  /** Returns null if the text is not plain, which leaves it to the grammar. */
  static @Nullable List<Phrase> parse(String text) {
    if (text.isEmpty()) {
      return List.of();
    } else if (text.length() > MAX_LENGTH) {
      return null;
    }
    PlainCriteria reader = new PlainCriteria(text);
    List<Phrase> phrases = reader.list((char) 0);
    return reader.at == text.length() ? phrases : null;
  }

  /** Inside a bracket there are only words, which in square ones may end in a colon. */
  private @Nullable List<Phrase> list(char bracket) {
    List<Phrase> phrases = new ArrayList<>();
    do {
      Phrase phrase = phrase(bracket == 0);
      if (phrase == null) {
        return null;
      }
      phrases.add(phrase);
      if (bracket == '[') {
        skip(':');
      }
    } while (skip(','));
    return bracket == 0 || skip(bracket == '(' ? ')' : ']') ? phrases : null;
  }

  private @Nullable Phrase phrase(boolean outermost) {
    char sign = outermost ? skipEither('-', '+') : 0;
    int start = at;
    while (at < text.length() && fitsWord(text.charAt(at), at == start)) {
      at++;
    }
    String word = text.substring(start, at);
    char bracket = outermost ? skipEither('(', '[') : 0;
    List<Phrase> arguments = bracket == 0 ? List.of() : list(bracket);
    return word.isEmpty() || arguments == null
        ? null
        : new Phrase(text, start, sign, word, bracket, arguments, BigInteger.ONE, "", List.of());
  }

  private static boolean fitsWord(char c, boolean first) {
    return (c >= 'a' && c <= 'z') || (!first && ((c >= '0' && c <= '9') || c == '_' || c == '-'));
  }

  /** Passes one of two characters and returns it, or returns 0 if neither comes next. */
  private char skipEither(char first, char second) {
    if (skip(first)) {
      return first;
    }
    return skip(second) ? second : 0;
  }

  private boolean skip(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
