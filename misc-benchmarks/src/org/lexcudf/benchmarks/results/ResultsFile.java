package org.lexcudf.benchmarks.results;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lexcudf.base.Printable;

/** Writes and reads results.csv. */
public final class ResultsFile {
  private static final List<String> COLUMNS =
      List.of(
          "problem", "criteria", "solver", "status", "measures", "expected", "seconds", "points");

  private ResultsFile() {}

  public static String write(List<ResultRow> results) {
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

  /** The columns may be in any order. */
  public static List<ResultRow> read(Path file) throws IOException {
    List<TableFile.Row> rows = TableFile.read(file, /* hasComments= */ false);
    TableFile.Row first = rows.get(0);
    List<String> header = first.cells().stream().map(Ascii::toLowerCase).toList();
    for (String column : COLUMNS) {
      if (!header.contains(column)) {
        throw first.error(
            "there is no column \""
                + column
                + "\"; for a table of votes, give --votes and --voters");
      }
    }
    if (rows.size() == 1) {
      throw first.error("there are no results below this row");
    }
    return rows.stream().skip(1).map(row -> result(header, row)).toList();
  }

  private static ResultRow result(List<String> header, TableFile.Row row) {
    if (row.cells().size() != header.size()) {
      throw row.error(
          "this row has " + row.cells().size() + " cells, and the first " + header.size());
    }
    UnaryOperator<String> cell = column -> row.cells().get(header.indexOf(column));
    return new ResultRow(
        cell.apply("problem"),
        cell.apply("criteria"),
        cell.apply("solver"),
        status(cell.apply("status"), row),
        cell.apply("measures"),
        cell.apply("expected"),
        row.number(cell.apply("seconds"), "seconds"),
        row.wholeNumber(cell.apply("points"), "points"));
  }

  private static Attempt.Status status(String cell, TableFile.Row row) {
    return Enums.getIfPresent(Attempt.Status.class, Ascii.toUpperCase(cell))
        .toJavaUtil()
        .orElseThrow(
            () ->
                row.error(
                    Printable.quoted(cell)
                        + " is no status; there are "
                        + Joiner.on(", ").join(Attempt.Status.values())));
  }
}
