package org.lexcudf.optimize;

import java.util.List;
import org.lexcudf.pb.WeightedSum;

/** Core-guided search on each level, which is then hardened. */
final class CoreStrategy implements Strategy {
  @Override
  public void minimise(Run run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      CoreGuided.minimise(run.engine, run.open(level));
      run.finishGoal();
    }
  }
}
