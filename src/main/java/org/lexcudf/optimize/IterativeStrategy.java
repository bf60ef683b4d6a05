package org.lexcudf.optimize;

import java.util.List;
import org.lexcudf.optimize.core.LinearSearch;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.WeightedSum;

/** Model-improving search on each level, whose value is then fixed. Learned clauses are kept. */
final class IterativeStrategy implements Strategy {
  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      LinearSearch linear = new LinearSearch(run.engine, run.open(level));
      linear.advance();
      linear.finish();
      run.finishGoal();
    }
  }
}
