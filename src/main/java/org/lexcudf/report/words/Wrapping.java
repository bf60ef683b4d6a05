package org.lexcudf.report.words;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Breaks sentences into lines that fit a terminal. The lists that it returns are mutable. */
public final class Wrapping {
  public static final int WIDTH = 120;

  /** However deep the indentation is, a line may have so much text. */
  private static final int MIN_ROOM = 60;

  /** The blanks at which a line may end. A bound or a first version stays with its name. */
  private static final Splitter BREAKS =
      Splitter.onPattern("(?<![<>=]) (?![<>=!\\[]|\\([<>=]|v?\\d)|(?<=,) (?=v?\\d)");

  private static final Splitter CLAUSES = Splitter.onPattern("(?<=;) ");

  private Wrapping() {}

  /** A sentence on its own, whose further lines are indented. */
  public static List<String> sentence(String text) {
    return lines("", "  ", text);
  }

  public static List<String> lines(String firstPrefix, String laterPrefix, String text) {
    return lines(firstPrefix, laterPrefix, List.of(text));
  }

  /**
   * Joins the parts of a sentence with commas. A line ends between two parts, or at a semicolon, if
   * it can.
   */
  public static List<String> lines(String firstPrefix, String laterPrefix, List<String> parts) {
    int room = Math.max(MIN_ROOM, WIDTH - Math.max(firstPrefix.length(), laterPrefix.length()));
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i) + (i < parts.size() - 1 ? "," : "");
      for (String clause : CLAUSES.split(part)) {
        pieces.addAll(
            clause.length() <= room ? List.of(clause) : filled(BREAKS.splitToList(clause), room));
      }
    }
    List<String> lines = new ArrayList<>();
    filled(pieces, room)
        .forEach(line -> lines.add((lines.isEmpty() ? firstPrefix : laterPrefix) + line));
    return lines;
  }

  /** Puts as many pieces on each line as there is room for, and at least one. */
  public static List<String> filled(List<String> pieces, int room) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(pieces.get(0));
    for (String piece : pieces.subList(1, pieces.size())) {
      if (line.length() + 1 + piece.length() > room) {
        lines.add(line.toString());
        line.setLength(0);
      } else {
        line.append(' ');
      }
      line.append(piece);
    }
    lines.add(line.toString());
    return lines;
  }
}
