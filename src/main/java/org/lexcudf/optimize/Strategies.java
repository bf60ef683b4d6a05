package org.lexcudf.optimize;

import java.math.BigInteger;
import java.util.List;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.core.LinearSearch;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** The {@link Strategy strategies} that keep no state of their own. */
final class Strategies {
  private Strategies() {}

  /** Model-improving search on each level, whose value is then fixed. Learned clauses are kept. */
  static void iterative(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      LinearSearch linear = new LinearSearch(run.engine, run.open(level));
      linear.advance();
      linear.finish();
      run.finishGoal();
    }
  }

  /** One objective, in which a level weighs more than all those below it can add up to. */
  static void aggregate(LexicographicRun run, List<WeightedSum> levels) {
    WeightedSum all = WeightedSum.combine(levels, WeightedSum.rankWeights(levels));
    CoreGuided.minimise(run.engine, run.openUnbounded(all));
    levels.forEach(level -> run.finishGoal());
  }

  /**
   * A separate weighted problem for each level, with the higher levels weighted just enough to hold
   * their known optima (Argelich, Lynce and Marques-Silva, 2009).
   */
  static void rescale(LexicographicRun run, List<WeightedSum> levels) {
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
      boolean isLast = current == levels.size() - 1;
      Engine engine = isLast ? run.engine : Engine.of(constraints, run.engine.tuning(), run.stop);
      WeightedSum sum = WeightedSum.combine(levels.subList(0, current + 1), List.of(weights));
      CoreGuided.minimise(engine, run.openUnbounded(sum));
      run.finishGoal();
    }
  }
}
