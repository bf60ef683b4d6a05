package org.lexcudf.optimize;

import java.util.List;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.WeightedSum;

/** One objective, in which a level weighs more than all those below it can add up to. */
final class AggregateStrategy implements Strategy {
  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    WeightedSum all = WeightedSum.combine(levels, WeightedSum.rankWeights(levels));
    CoreGuided.minimise(run.engine, run.openUnbounded(all));
    for (int i = 0; i < levels.size(); i++) {
      run.finishGoal();
    }
  }
}
