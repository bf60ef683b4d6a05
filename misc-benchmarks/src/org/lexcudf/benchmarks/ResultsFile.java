package org.lexcudf.benchmarks;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;

/** Writes and reads results.csv. */
final class ResultsFile {
  private static final List<String> COLUMNS =
      List.of(
          "problem", "criteria", "solver", "status", "measures", "expected", "seconds", "points");

  private final TextFile file;

  /** The index of the line on which the current row starts. */
  private int rowStart;

  private ResultsFile(TextFile file) {
    this.file = file;
  }

  static String write(List<ResultRow> results) {
    StringBuilder csv = new StringBuilder(String.join(",", COLUMNS) + "\n");
    for (ResultRow result : results) {
      Stream.of(
              result.problem(),
              result.criteria(),
              result.solver(),
              result.status().toString(),
              result.measures(),
              result.expected())
          .forEach(text -> csv.append(cell(text)).append(','));
      csv.append(result.seconds()).append(',').append(result.points()).append('\n');
    }
    return csv.toString();
  }

  /** A spreadsheet would run a cell that starts like a formula, as criteria do. */
  private static String cell(String text) {
    return '"'
        + (text.matches("(?s)[-+=@\t\r].*") && !text.matches("[-\\d,]+") ? " " : "")
        + text.replace("\"", "\"\"")
        + '"';
  }

  /** The columns may be in any order, and separated as a spreadsheet does. */
  static List<ResultRow> read(TextFile file) {
    return new ResultsFile(file).results();
  }

  private List<ResultRow> results() {
    List<ResultRow> results = new ArrayList<>();
    List<String> header = List.of();
    char separator = ',';
    for (int next = 0; next < file.lines().size(); ) {
      rowStart = next;
      StringBuilder row = new StringBuilder(file.lines().get(next++));
      while (CharMatcher.is('"').countIn(row) % 2 == 1) {
        if (next == file.lines().size()) {
          throw file.error(rowStart, "a quote is not closed");
        }
        row.append('\n').append(file.lines().get(next++));
      }
      if (CharMatcher.anyOf(" \t,;\"").matchesAllOf(row)) {
        continue;
      } else if (header.isEmpty()) {
        separator = separatorOf(row.toString());
        header = header(cells(row.toString(), separator));
      } else {
        results.add(result(header, cells(row.toString(), separator)));
      }
    }
    if (results.isEmpty()) {
      throw file.error(rowStart, "there are no results");
    }
    return results;
  }

  private static char separatorOf(String header) {
    int first = CharMatcher.anyOf(",;\t").indexIn(header);
    return first < 0 ? ',' : header.charAt(first);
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

  private List<String> header(List<String> cells) {
    List<String> header = Lists.transform(cells, Ascii::toLowerCase);
    for (String column : COLUMNS) {
      if (!header.contains(column)) {
        throw file.error(
            rowStart,
            "there is no column \""
                + column
                + "\"; for a table of votes, give --votes and --voters");
      }
    }
    return List.copyOf(header);
  }

  private ResultRow result(List<String> header, List<String> cells) {
    if (cells.size() != header.size()) {
      throw file.error(
          rowStart, "this row has " + cells.size() + " cells, and the first " + header.size());
    }
    UnaryOperator<String> cell = column -> cells.get(header.indexOf(column));
    return new ResultRow(
        cell.apply("problem"),
        cell.apply("criteria"),
        cell.apply("solver"),
        status(cell.apply("status")),
        cell.apply("measures"),
        cell.apply("expected"),
        new BigDecimal(
            checked(cell.apply("seconds"), "[0-9]{1,9}([.,][0-9]+)?", "seconds").replace(',', '.')),
        Integer.parseInt(checked(cell.apply("points"), "[0-9]{1,9}", "points")));
  }

  private Attempt.Status status(String cell) {
    return Enums.getIfPresent(Attempt.Status.class, Ascii.toUpperCase(cell))
        .toJavaUtil()
        .orElseThrow(
            () ->
                file.error(
                    rowStart,
                    Printable.quoted(cell)
                        + " is no status; there are "
                        + Joiner.on(", ").join(Attempt.Status.values())));
  }

  private String checked(String cell, String pattern, String unit) {
    if (!cell.matches(pattern)) {
      throw file.error(rowStart, Printable.quoted(cell) + " is no number of " + unit);
    }
    return cell;
  }
}
