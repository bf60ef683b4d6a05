package org.lexcudf.optimize.core;

import java.util.List;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.WeightedSum;

/** Core-guided search on each level, which is then hardened. */
public final class CoreStrategy implements Strategy {
  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      CoreGuided.minimise(run.engine, run.open(level));
      run.finishGoal();
    }
  }
}
