package org.lexcudf.solve;

import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Problem;
import org.lexcudf.optimize.SearchOptions;

/**
 * A problem, with all that it takes to solve it.
 *
 * @param criteria ones that have passed {@link Criteria#check}
 */
public record Task(Problem problem, Criteria criteria, SearchOptions options, StopSignal stop) {
  public Task with(Problem other) {
    return new Task(other, criteria, options, stop);
  }

  public Task with(Criteria other) {
    return new Task(problem, other, options, stop);
  }

  public SolveResult solve(SolveListener listener) {
    return Pipeline.solve(problem, criteria, options, stop, listener);
  }
}
