package org.lexcudf.benchmarks.results;

import com.google.common.collect.Multimaps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** A row of results.csv: one solver's answer to one case. */
public record ResultRow(
    String problem,
    String criteria,
    String solver,
    Attempt.Status status,
    String measures,
    String expected,
    BigDecimal seconds,
    int points) {
  /** Lets each case vote on the solvers, all of which must have a result for it. */
  public static Votes votes(List<ResultRow> results, Margin margin) {
    List<String> solvers = results.stream().map(ResultRow::solver).distinct().toList();
    List<List<Outcome>> voters = new ArrayList<>();
    for (Collection<ResultRow> field :
        Multimaps.index(results, each -> List.of(each.problem, each.criteria)).asMap().values()) {
      boolean isSolvable = field.stream().anyMatch(ResultRow::showsASolution);
      List<Outcome> outcomes = new ArrayList<>();
      for (String solver : solvers) {
        ResultRow result = only(solver, field);
        outcomes.add(Outcome.of(result.status, result.points, result.seconds, isSolvable));
      }
      voters.add(outcomes);
    }
    return Votes.of(solvers, voters, margin);
  }

  private boolean showsASolution() {
    return status == Attempt.Status.VALID || !(expected.isEmpty() || expected.equals("FAIL"));
  }

  private static ResultRow only(String solver, Collection<ResultRow> field) {
    List<ResultRow> own = field.stream().filter(result -> result.solver.equals(solver)).toList();
    if (own.size() != 1) {
      ResultRow any = field.iterator().next();
      throw new InputException(
          "the problem "
              + Printable.quoted(any.problem)
              + " under "
              + Printable.quoted(any.criteria)
              + " has "
              + own.size()
              + " results of "
              + Printable.quoted(solver)
              + ", but needs one of each solver");
    }
    return own.get(0);
  }
}
