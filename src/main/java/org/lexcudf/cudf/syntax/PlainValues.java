package org.lexcudf.cudf.syntax;

import org.jspecify.annotations.Nullable;
import org.lexcudf.cudf.ItemSink;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.model.schema.Type;
import org.lexcudf.text.stanza.Lines;

/**
 * The fast lane's reading of values. Each method takes the start of a value, and returns the index
 * of the line feed after it, or {@link #NOT_PLAIN} to leave the value to the grammar. It accepts
 * only what the grammar accepts without a warning.
 */
public final class PlainValues {
  public static final int NOT_PLAIN = -1;

  /** So many digits fit in 63 bits. */
  private static final int MAX_DIGITS = 18;

  private static final boolean[] NAME_CHARS = new boolean[256];

  static {
    for (char c :
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-./@()%".toCharArray()) {
      NAME_CHARS[c] = true;
    }
  }

  private PlainValues() {}

  static boolean fitsName(char c) {
    return c < NAME_CHARS.length && NAME_CHARS[c];
  }

  static boolean fitsIdent(int c, boolean first) {
    return (c >= 'a' && c <= 'z') || (!first && (isDigit(c) || c == '-'));
  }

  public static int skipSpaces(byte[] text, int at) {
    while (text[at] == ' ') {
      at++;
    }
    return at;
  }

  /** Nothing but spaces may be left on the line. */
  public static int lineEnd(byte[] text, int at) {
    at = skipSpaces(text, at);
    return text[at] == '\n' ? at : NOT_PLAIN;
  }

  public static int nameEnd(byte[] text, int at) {
    boolean[] nameChars = NAME_CHARS;
    while (nameChars[text[at] & 0xff]) {
      at++;
    }
    return at;
  }

  static int name(byte[] text, int from) {
    int to = nameEnd(text, from);
    return to == from ? NOT_PLAIN : lineEnd(text, to);
  }

  static int ident(byte[] text, int from) {
    int to = from;
    while (fitsIdent(text[to], to == from)) {
      to++;
    }
    return to == from ? NOT_PLAIN : lineEnd(text, to);
  }

  /** The index of the word that is all of the value, or {@link #NOT_PLAIN}. */
  public static int wordIndex(byte[] text, int from, byte[][] words) {
    for (int index = 0; index < words.length; index++) {
      byte[] word = words[index];
      int matched = 0;
      while (matched < word.length && text[from + matched] == word[matched]) {
        matched++;
      }
      if (matched == word.length && lineEnd(text, from + matched) != NOT_PLAIN) {
        return index;
      }
    }
    return NOT_PLAIN;
  }

  static int integer(byte[] text, int from, long minimum) {
    int start = text[from] == '-' && minimum < 0 ? from + 1 : from;
    int to = start;
    while (isDigit(text[to])) {
      to++;
    }
    if (to == start || to - start > MAX_DIGITS || (minimum > 0 && text[start] == '0')) {
      return NOT_PLAIN;
    }
    return lineEnd(text, to);
  }

  /** The value of an integer that was checked before. */
  public static long numberAt(byte[] text, int from) {
    long number = 0;
    for (int at = text[from] == '-' ? from + 1 : from; isDigit(text[at]); at++) {
      number = 10 * number + (text[at] - '0');
    }
    return text[from] == '-' ? -number : number;
  }

  /** Checks a value of a type that holds items, and sends them to the sink if there is one. */
  public static int items(byte[] text, int at, Type type, @Nullable ItemSink sink) {
    boolean isFormula = type == Type.VPKGFORMULA;
    if (text[at] == '\n') {
      return isFormula || type.isSingleItem() ? NOT_PLAIN : at;
    }
    int start = at;
    while (true) {
      int nameFrom = at;
      int nameTo = nameEnd(text, at);
      if (nameTo == nameFrom) {
        return NOT_PLAIN;
      }
      if (text[nameTo] == '!') {
        return isFormula && nameFrom == start ? constant(text, start, sink) : NOT_PLAIN;
      }
      at = skipSpaces(text, nameTo);
      Relation relation = Relation.ANY;
      long version = 0;
      int c = text[at];
      if (c != ',' && c != '\n' && c != '|') {
        boolean orEqual = c != '=' && text[at + 1] == '=';
        relation = relation(c, orEqual);
        at = skipSpaces(text, at + (orEqual ? 2 : 1));
        int digits = at;
        for (; isDigit(text[at]); at++) {
          version = 10 * version + (text[at] - '0');
        }
        if (relation == Relation.ANY
            || version == 0
            || at - digits > MAX_DIGITS
            || (relation != Relation.EQUAL && type.isEqualityOnly())) {
          return NOT_PLAIN;
        }
        at = skipSpaces(text, at);
        c = text[at];
      }
      if (sink != null) {
        sink.item(text, nameFrom, nameTo, relation, version);
        if (c != '|') {
          sink.endClause();
        }
      }
      if (c == '\n') {
        return at;
      }
      if (!isFormula && (c != ',' || type.isSingleItem())) {
        return NOT_PLAIN;
      }
      if (c != ',' && c != '|') {
        return NOT_PLAIN;
      }
      at = skipSpaces(text, at + 1);
    }
  }

  /** Reads an operator, and returns ANY if there is none. */
  private static Relation relation(int first, boolean orEqual) {
    return switch (first) {
      case '=' -> Relation.EQUAL;
      case '>' -> orEqual ? Relation.AT_LEAST : Relation.ABOVE;
      case '<' -> orEqual ? Relation.AT_MOST : Relation.BELOW;
      case '!' -> orEqual ? Relation.NOT_EQUAL : Relation.ANY;
      default -> Relation.ANY;
    };
  }

  private static int constant(byte[] text, int at, @Nullable ItemSink sink) {
    if (Lines.startsWith(text, at, "true!")) {
      return lineEnd(text, at + "true!".length());
    }
    if (!Lines.startsWith(text, at, "false!")) {
      return NOT_PLAIN;
    }
    if (sink != null) {
      sink.endClause();
    }
    return lineEnd(text, at + "false!".length());
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
