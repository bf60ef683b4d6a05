package org.lexcudf.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lexcudf.base.Printable;

/**
 * Reads a table of votes. A row has a solver's name, and how many voters prefer it to each solver
 * in the order of the rows.
 */
final class VotesFile {
  private VotesFile() {}

  static Votes read(TextFile file, int voters) {
    int[] rows =
        IntStream.range(0, file.lines().size())
            .filter(index -> !file.lines().get(index).matches("\\s*(#.*)?"))
            .toArray();
    if (rows.length == 0) {
      throw file.error(0, "there is no row of votes");
    }
    List<String> solvers = new ArrayList<>();
    List<List<Integer>> counts = new ArrayList<>();
    for (int index : rows) {
      List<String> cells = cells(file.lines().get(index));
      if (cells.size() != rows.length + 1) {
        throw file.error(
            index,
            "a row needs a name and a count for each of the "
                + rows.length
                + " rows, with tabs between, but this has "
                + (cells.size() - 1)
                + " after its name");
      } else if (solvers.contains(cells.get(0))) {
        throw file.error(
            index, "there is a row for " + Printable.quoted(cells.get(0)) + " already");
      }
      solvers.add(cells.get(0));
      counts.add(cells.stream().skip(1).map(cell -> count(cell, file, index)).toList());
    }
    Votes votes = new Votes(solvers, voters, counts);
    for (int row = 0; row < rows.length; row++) {
      check(votes, row, file, rows[row]);
    }
    return votes;
  }

  /** A name may have blanks in it if tabs separate the cells. */
  private static List<String> cells(String line) {
    return Splitter.on(line.strip().contains("\t") ? '\t' : ' ')
        .trimResults()
        .omitEmptyStrings()
        .splitToList(line);
  }

  private static int count(String cell, TextFile file, int index) {
    Integer count = Ints.tryParse(cell);
    if (count == null || count < 0) {
      throw file.error(index, Printable.quoted(cell) + " is no number of voters");
    }
    return count;
  }

  private static void check(Votes votes, int row, TextFile file, int index) {
    if (votes.preferring(row, row) != 0) {
      throw file.error(index, "no voter can prefer a solver to itself");
    }
    for (int other = 0; other < row; other++) {
      long decided = (long) votes.preferring(row, other) + votes.preferring(other, row);
      if (decided > votes.voters()) {
        throw file.error(
            index,
            decided
                + " voters decide between this solver and "
                + Printable.quoted(votes.solvers().get(other))
                + ", but there are only "
                + votes.voters());
      }
    }
  }
}
