package org.lexcudf.benchmarks.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.Printable;

/**
 * Reads a table of votes. A row has a solver's name, and how many voters prefer it to each solver
 * in the order of the rows.
 */
public final class VotesFile {
  private VotesFile() {}

  public static Votes read(Path file, int voters) throws IOException {
    List<TableFile.Row> rows = TableFile.read(file, /* hasComments= */ true);
    List<String> solvers = new ArrayList<>();
    List<List<Integer>> counts = new ArrayList<>();
    for (TableFile.Row row : rows) {
      List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
      if (cells.size() != rows.size() + 1) {
        throw row.error(
            "a row needs a name and a count for each of the "
                + rows.size()
                + " rows, but this has "
                + (cells.size() - 1)
                + " after its name");
      } else if (solvers.contains(cells.get(0))) {
        throw row.error("there is a row for " + Printable.quoted(cells.get(0)) + " already");
      }
      solvers.add(cells.get(0));
      counts.add(cells.stream().skip(1).map(cell -> row.wholeNumber(cell, "voters")).toList());
    }
    Votes votes = new Votes(solvers, voters, counts);
    for (int solver = 0; solver < rows.size(); solver++) {
      check(votes, solver, rows.get(solver));
    }
    return votes;
  }

  private static void check(Votes votes, int solver, TableFile.Row row) {
    if (votes.preferring(solver, solver) != 0) {
      throw row.error("no voter can prefer a solver to itself");
    }
    for (int other = 0; other < solver; other++) {
      long decided = (long) votes.preferring(solver, other) + votes.preferring(other, solver);
      if (decided > votes.voters()) {
        throw row.error(
            decided
                + " voters decide between this solver and "
                + Printable.quoted(votes.solvers().get(other))
                + ", but there are only "
                + votes.voters());
      }
    }
  }
}
