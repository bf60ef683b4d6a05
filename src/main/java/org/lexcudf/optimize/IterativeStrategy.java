package org.lexcudf.optimize;

import java.util.List;
import org.lexcudf.pb.WeightedSum;

/** Model-improving search on each level, whose value is then fixed. Learned clauses are kept. */
final class IterativeStrategy implements Strategy {
  @Override
  public void minimise(Run run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      Descent descent = new Descent(run.engine, run.open(level));
      descent.advance();
      descent.finish();
      run.finishGoal();
    }
  }
}
