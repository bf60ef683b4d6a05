package org.lexcudf.pb.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead to the first line that tells DIMACS from OPB. One that starts with "c" does not,
 * since it may be a comment, or a constraint that lacks its first coefficient and must be refused.
 */
final class FileStart {
  private static final Pattern DIMACS_LINE =
      Pattern.compile("p\\s+[a-z]+\\b[0-9\\s]*|(h|o[0-9]+)?[-+0-9\\s%]*[0%]");

  private final BufferedReader reader;
  private final Deque<String> ahead = new ArrayDeque<>();

  FileStart(BufferedReader reader) {
    this.reader = reader;
  }

  /** Whether the lines that start with "c" are followed by one that only DIMACS has. */
  boolean leadsToDimacs() throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      ahead.add(line);
      String text = line.strip();
      if (!text.isEmpty() && !text.startsWith("c") && !text.startsWith("*")) {
        return DIMACS_LINE.matcher(text).matches();
      }
    }
    return false;
  }

  int linesAhead() {
    return ahead.size();
  }

  /** The next line from the file's start on, or null at its end. */
  @Nullable String readLine() throws IOException {
    return ahead.isEmpty() ? reader.readLine() : ahead.remove();
  }
}
