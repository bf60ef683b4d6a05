package org.lexcudf.optimize;

import java.math.BigInteger;
import java.util.List;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * A separate weighted problem for each level, with the higher levels weighted just enough to hold
 * their known optima (Argelich, Lynce and Marques-Silva, 2009).
 */
final class RescaleStrategy implements Strategy {
  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    PbProblem constraints = run.engine.export();
    for (int current = 0; current < levels.size(); current++) {
      BigInteger[] weights = new BigInteger[current + 1];
      weights[current] = BigInteger.ONE;
      for (int level = current; level > 0; level--) {
        WeightedSum below = levels.get(level);
        BigInteger reach =
            level == current ? below.span() : below.valueIn(run.best()).subtract(below.offset());
        weights[level - 1] = weights[level].multiply(reach.add(BigInteger.ONE));
      }
      Engine engine =
          current == levels.size() - 1
              ? run.engine
              : Engine.of(constraints, run.engine.tuning(), run.stop);
      CoreGuided.minimise(
          engine,
          run.openUnbounded(WeightedSum.combine(levels.subList(0, current + 1), List.of(weights))));
      run.finishGoal();
    }
  }
}
