package org.lexcudf.pb.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.TextOnly;

/** The words of an OPB or DIMACS file, with their places. Comment lines are passed over. */
final class Tokens {
  private static final int MAX_DIGITS = 10_000;

  private static final Pattern DIMACS_LINE =
      Pattern.compile("p\\s+[a-z]+\\b[0-9\\s]*|(h|o[0-9]+)?[-+0-9\\s%]*[0%]");

  private final BufferedReader reader;
  private final Deque<String> ahead = new ArrayDeque<>();
  private final String source;
  private String line = "";
  private long lineNumber;
  private boolean blank = true;
  private int start;
  private int end;

  /** The current word, which is empty at the end of the input. */
  String word = "";

  /** The first comment line that starts with "*", or empty. */
  String opbHeader = "";

  boolean inDimacs;

  Tokens(InputStream input, String source) {
    this.reader = new BufferedReader(new InputStreamReader(new TextOnly(input), ISO_8859_1));
    this.source = source;
    try {
      inDimacs = leadsToDimacs();
    } catch (IOException e) {
      throw unreadable(ahead.size() + 1L, e);
    }
    advance();
  }

  /**
   * Reads ahead to the first line that tells DIMACS from OPB. One that starts with "c" does not,
   * since it may be a comment, or a constraint that lacks its first coefficient and must be
   * refused.
   */
  private boolean leadsToDimacs() throws IOException {
    for (String next = reader.readLine(); next != null; next = reader.readLine()) {
      ahead.add(next);
      String text = next.strip();
      if (!text.isEmpty() && !text.startsWith("c") && !text.startsWith("*")) {
        return DIMACS_LINE.matcher(text).matches();
      }
    }
    return false;
  }

  private @Nullable String readLine() throws IOException {
    return ahead.isEmpty() ? reader.readLine() : ahead.remove();
  }

  String line() {
    return line;
  }

  boolean isFollowedBy(char next) {
    return end < line.length() && line.charAt(end) == next;
  }

  /** Returns the current word, and moves to the next. */
  String advance() {
    String passed = word;
    start = end;
    while (start == line.length() || line.charAt(start) <= ' ') {
      if (start < line.length()) {
        start++;
      } else if (!nextLine()) {
        word = "";
        end = start;
        return passed;
      }
    }
    end = start + 1;
    // Brackets may be part of a name, but stand alone around WBO's weights.
    boolean inBrackets = passed.equals("[");
    while (end < line.length()
        && "[]".indexOf(line.charAt(start)) < 0
        && !(inBrackets && line.charAt(end) == ']')
        && continues(line.charAt(end - 1), line.charAt(end))) {
      end++;
    }
    word = line.substring(start, end);
    return passed;
  }

  /** OPB writers often leave out the blanks around ";", ">=" and "min:". */
  private static boolean continues(char last, char next) {
    boolean isOperator = last == '>' || last == '<' || last == '!';
    return isOperator
        ? next == '='
        : next > ' ' && ";:=*".indexOf(last) < 0 && ";<>!=*".indexOf(next) < 0;
  }

  private boolean nextLine() {
    try {
      for (String next = readLine(); next != null; next = readLine()) {
        lineNumber++;
        String text = next.stripLeading();
        blank &= text.isEmpty();
        if (text.startsWith("*") && opbHeader.isEmpty()) {
          opbHeader = text;
        } else if (!text.startsWith("*") && !isComment(text)) {
          line = next;
          start = 0;
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw unreadable(lineNumber + 1, e);
    }
  }

  private InputException unreadable(long number, IOException failure) {
    return new InputException(new Place(source, number, 1, ""), Decoder.describe(failure), null);
  }

  /** In OPB, a line may also start with a name that starts with "c". */
  private boolean isComment(String text) {
    return text.startsWith("c")
        && (inDimacs || ((word.isEmpty() || word.equals(";")) && !text.matches("c\\S.*;\\s*")));
  }

  /** Whether there was not even a comment so far. */
  boolean isBlankFile() {
    return blank;
  }

  boolean atEnd() {
    return word.isEmpty();
  }

  boolean skip(String expected) {
    boolean found = word.equals(expected);
    if (found) {
      advance();
    }
    return found;
  }

  /** The current word as a number, without moving on. */
  BigInteger number(String what) {
    try {
      if (word.length() > MAX_DIGITS) {
        throw error("this number has more than " + MAX_DIGITS + " digits");
      }
      return new BigInteger(word);
    } catch (NumberFormatException e) {
      throw expected(what);
    }
  }

  /** The current word from an offset on, as a number of at most the given size. */
  int small(int offset, int limit, String what) {
    try {
      long value = Long.parseLong(word, Math.min(offset, word.length()), word.length(), 10);
      if (value > limit || value < -limit) {
        throw error("this number is beyond the limit of " + limit);
      }
      return (int) value;
    } catch (NumberFormatException e) {
      throw expected(what);
    }
  }

  InputException expected(String what) {
    String found = atEnd() ? "the end of the file" : Printable.quoted(word);
    return error(
        ForeignFormats.of(line)
            .map(format -> "this is " + format + ", which pb does not read")
            .orElse("expected " + what + ", but found " + found));
  }

  /** The error for a file with fewer statements than it declares, such as "9 clauses". */
  InputException endsAfter(int count, String declared) {
    return error("the file ends after " + count + " of the " + declared + " that it declares");
  }

  InputException error(String problem) {
    return new InputException(
        new Place(source, Math.max(1, lineNumber), start + 1, line), problem, null);
  }
}
