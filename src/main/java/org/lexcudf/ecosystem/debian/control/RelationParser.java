package org.lexcudf.ecosystem.debian.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.model.parts.Relation;
import org.lexcudf.text.stanza.Lines;

/** Reads a field such as Depends, which may go on over several lines. */
final class RelationParser {
  private static final boolean[] WORD_CHARS = new boolean[256];

  static {
    for (int c = '!'; c < WORD_CHARS.length; c++) {
      WORD_CHARS[c] = ",|()<>[]\u007f".indexOf(c) < 0;
    }
  }

  private RelationParser() {}

  /**
   * Checks a value, and adds its atoms to the list if there is one.
   *
   * @return the index of the line feed after it, or the complement of the index of a fault
   */
  static int parse(byte[] text, int from, @Nullable List<Atom> atoms) {
    int at = skipBlanks(text, from);
    for (boolean needsAtom = false; needsAtom || text[at] != '\n'; ) {
      int nameFrom = at;
      int nameTo = wordEnd(text, at);
      if (nameTo == nameFrom) {
        return ~at;
      }
      at = skipBlanks(text, nameTo);
      Relation relation = Relation.ANY;
      int versionFrom = at;
      int versionTo = at;
      if (text[at] == '(') {
        at = skipBlanks(text, at + 1);
        relation = relation(text[at], text[at + 1]);
        versionFrom = skipBlanks(text, at + operatorLength(text[at], text[at + 1]));
        versionTo = wordEnd(text, versionFrom);
        at = skipBlanks(text, versionTo);
        // For apt, the version is all up to the bracket, though no package has such a version.
        while (text[at] != ')' && (text[at] & 0xff) > ' ' && ",|(".indexOf(text[at]) < 0) {
          versionTo = wordEnd(text, at + 1);
          at = skipBlanks(text, versionTo);
        }
        if (versionTo == versionFrom || text[at] != ')') {
          return ~at;
        }
        at = skipBlanks(text, at + 1);
      }
      if (atoms != null) {
        atoms.add(
            atom(ascii(text, nameFrom, nameTo), relation, ascii(text, versionFrom, versionTo)));
      }
      needsAtom = text[at] == '|';
      if (needsAtom || text[at] == ',') {
        at = skipBlanks(text, at + 1);
      } else if (text[at] != '\n') {
        return ~at;
      }
    }
    return at;
  }

  /** Reads one clause of a checked value. */
  static List<Atom> clause(String written) {
    byte[] text = Arrays.copyOf(written.getBytes(ISO_8859_1), written.length() + 1);
    text[written.length()] = '\n';
    List<Atom> atoms = new ArrayList<>(1);
    parse(text, 0, atoms);
    return atoms;
  }

  /** Finds the next comma or given separator in a checked value, or else its final line feed. */
  static int separator(byte[] text, int at, char other) {
    for (int c = text[at]; c != ',' && c != other && (c != '\n' || continues(text, at + 1)); ) {
      c = text[++at];
    }
    return at;
  }

  static int afterSeparator(byte[] text, int at) {
    return text[at] == '\n' ? at : skipBlanks(text, at + 1);
  }

  static int wordEnd(byte[] text, int at) {
    boolean[] wordChars = WORD_CHARS;
    while (wordChars[text[at] & 0xff]) {
      at++;
    }
    return at;
  }

  /** Passes blanks, and line feeds that a continuation line follows. */
  static int skipBlanks(byte[] text, int at) {
    return text[at] > ' ' ? at : skipSomeBlanks(text, at);
  }

  private static int skipSomeBlanks(byte[] text, int at) {
    if (text[at] == ' ' && text[at + 1] > ' ') {
      return at + 1;
    }
    while (text[at] == ' '
        || text[at] == '\t'
        || text[at] == '\r'
        || (text[at] == '\n' && continues(text, at + 1))) {
      at++;
    }
    return at;
  }

  static boolean continues(byte[] text, int lineStart) {
    return lineStart < text.length
        && (text[lineStart] == ' ' || text[lineStart] == '\t')
        && !Lines.isBlank(text, lineStart);
  }

  /** A lone "<" or ">" is an old spelling of "<=" or ">=", and no operator is one of "=". */
  private static Relation relation(int first, int second) {
    return switch (first) {
      case '<' -> second == '<' ? Relation.BELOW : Relation.AT_MOST;
      case '>' -> second == '>' ? Relation.ABOVE : Relation.AT_LEAST;
      default -> Relation.EQUAL;
    };
  }

  private static int operatorLength(int first, int second) {
    if (first == '<' || first == '>') {
      return second == '=' || second == first ? 2 : 1;
    }
    return first == '=' ? 1 : 0;
  }

  private static Atom atom(String qualified, Relation relation, String version) {
    int colon = qualified.indexOf(':');
    return colon < 0
        ? new Atom(qualified, "", relation, version)
        : new Atom(
            qualified.substring(0, colon), qualified.substring(colon + 1), relation, version);
  }

  @SuppressWarnings("deprecation") // It does the same as ISO_8859_1, with far less code to compile.
  static String ascii(byte[] text, int from, int to) {
    return from == to ? "" : new String(text, 0, from, to - from);
  }
}
