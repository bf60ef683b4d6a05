package org.lexcudf.benchmarks.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.text.Decoder;

/**
 * Reads a table as we write it, or as a spreadsheet saves it. Its first row shows whether tabs,
 * commas, semicolons or blanks separate the cells. Empty rows are left out.
 */
final class TableFile {
  /** A row, with the place where it starts. */
  record Row(List<String> cells, Place place) {
    InputException error(String problem) {
      return new InputException(place, problem, null);
    }

    /** A cell's number, which may have a decimal comma. */
    BigDecimal number(String cell, String unit) {
      if (!cell.matches("[0-9]{1,9}([.,][0-9]{1,20})?([eE][-+]?[0-9]{1,2})?")) {
        throw error(Printable.quoted(cell) + " is no number of " + unit);
      }
      return new BigDecimal(cell.replace(',', '.'));
    }

    int wholeNumber(String cell, String unit) {
      if (cell.matches("[0-9]+[.,][0-9]{3}")) {
        throw error("the mark in " + Printable.quoted(cell) + " may group thousands; leave it out");
      }
      try {
        return number(cell, unit).intValueExact();
      } catch (ArithmeticException e) {
        throw error(Printable.quoted(cell) + " is no whole number of " + unit);
      }
    }
  }

  private TableFile() {}

  /**
   * Reads a file in any encoding and compression that lexcudf reads.
   *
   * @param hasComments whether lines that start with # are left out
   * @throws InputException if it has no row
   */
  static List<Row> read(Path file, boolean hasComments) throws IOException {
    List<String> lines;
    try (InputStream packed = Decoder.open(file.toFile())) {
      lines =
          new String(Decoder.decode(packed, file.toString()).readAllBytes(), UTF_8)
              .lines()
              .toList();
    }
    List<Row> rows = new ArrayList<>();
    char separator = ' ';
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (CharMatcher.anyOf(" \t,;\"").matchesAllOf(line)
          || (hasComments && line.matches("\\s*\"?#.*"))) {
        continue;
      }
      Place place = new Place(file.toString(), next, 1, line);
      StringBuilder text = new StringBuilder(line);
      while (CharMatcher.is('"').countIn(text) % 2 == 1) {
        if (next == lines.size()) {
          throw new InputException(place, "a quote is not closed", null);
        }
        text.append('\n').append(lines.get(next++));
      }
      separator = rows.isEmpty() ? separatorOf(line) : separator;
      rows.add(new Row(cells(text.toString(), separator), place));
    }
    if (rows.isEmpty()) {
      throw new InputException(Printable.of(file + " has no rows"));
    }
    return rows;
  }

  private static char separatorOf(String row) {
    for (char separator : new char[] {'\t', ';', ','}) {
      if (cells(row.strip(), separator).size() > 1) {
        return separator;
      }
    }
    return ' ';
  }

  private static List<String> cells(String row, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean isQuoted = false;
    for (int at = 0; at < row.length(); at++) {
      if (isQuoted && row.startsWith("\"\"", at)) {
        cell.append(row.charAt(at++));
      } else if (row.charAt(at) == '"') {
        isQuoted = !isQuoted;
      } else if (row.charAt(at) == separator && !isQuoted) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(row.charAt(at));
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }
}
