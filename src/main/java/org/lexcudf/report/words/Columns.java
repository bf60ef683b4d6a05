package org.lexcudf.report.words;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text whose cells line up. */
public final class Columns {
  private Columns() {}

  /** The rows as lines, with two spaces between columns. All rows have the same number of cells. */
  public static List<String> align(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(Strings.padEnd(row.get(column), widths[column] + 2, ' '));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
