package org.lexcudf.optimize.local;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Improves a model by keeping its <em>hubs</em>, the variables that are in the most clauses, and
 * solving the rest exactly. Without hubs such as the compiler's version, a package problem falls
 * into small parts that are solved almost independently.
 */
final class HubSearch {
  private static final int WORK_PER_STEP = 3_000_000;

  /** Once a step has gained nothing, so many of the hubs, picked by chance, may change too. */
  private static final double FREE_SHARE = 0.1;

  private final PbProblem problem;
  private final List<WeightedSum> levels;
  private final StopSignal stop;
  private final Random random = new Random(1);

  /** By variable, the number of its clauses. */
  private final int[] degrees;

  /** The degree of a hub. It rises while the rest is solved, and falls when that is too hard. */
  private double threshold = 20;

  private double freeShare;

  HubSearch(PbProblem problem, List<WeightedSum> levels, StopSignal stop) {
    this.problem = problem;
    this.levels = levels;
    this.stop = stop;
    degrees = new int[problem.variableCount()];
    for (int at = 0; at < problem.clauseStart(problem.clauseCount()); at++) {
      degrees[Lit.variable(problem.literals()[at])]++;
    }
  }

  /** A model that is no worse. It aims at the levels up to the first that is not proven. */
  Model step(Model model, int proven) {
    StopSignal budget = new StopSignal(stop).afterWork(WORK_PER_STEP);
    AtomicReference<Model> reached = new AtomicReference<>(model);
    try {
      Engine engine = withHubsOf(model, budget);
      LexicographicRun run =
          new LexicographicRun(engine, model, progress -> reached.set(progress.best()));
      CoreGuided.minimiseInTurn(run, levels.subList(0, Math.min(proven + 1, levels.size())));
      threshold = Math.min(problem.clauseCount(), 1.4 * threshold + 1);
    } catch (Stopped e) {
      stop.check();
      threshold *= 0.8;
    }
    Model next = requireNonNull(reached.get());
    int order = WeightedSum.compare(levels, next, model);
    freeShare = order < 0 ? freeShare : FREE_SHARE;
    return order <= 0 ? next : model;
  }

  private Engine withHubsOf(Model model, StopSignal budget) {
    Engine engine = Engine.of(problem, budget);
    engine.prefer(model);
    for (int variable = 1; variable < degrees.length; variable++) {
      if (degrees[variable] >= threshold && random.nextDouble() >= freeShare) {
        engine.addClause(model.literalOf(variable));
      }
    }
    return engine;
  }
}
