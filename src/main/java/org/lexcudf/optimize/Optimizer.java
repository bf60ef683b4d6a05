package org.lexcudf.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.core.TieBreak;
import org.lexcudf.optimize.local.Improver;
import org.lexcudf.optimize.multi.Balancer;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.multi.OrderedRegrets;
import org.lexcudf.optimize.optima.OptimalModels;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.optimize.run.SearchListener;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** Finds a model that is lexicographically optimal. */
public final class Optimizer {
  private static final int GUIDED_CONFLICTS = 200;

  /**
   * A run that has its proof gets this long to break ties, so that it gives the usual answer even
   * if its time is just up.
   */
  private static final Duration TIE_BREAK_GRACE = Duration.ofMillis(400);

  private Optimizer() {}

  /**
   * Reports ever better models to the listener, the last of them optimal.
   *
   * @return the optimal models, or some of them if the hints have broken ties; empty if there is no
   *     model
   * @throws Stopped if told to stop before the end
   */
  public static Optional<OptimalModels> optimize(
      PbProblem problem,
      List<Goal> goals,
      BranchingHints hints,
      SearchOptions options,
      StopSignal stop,
      SearchListener listener) {
    Engine engine = Engine.of(problem, options.tuning(), stop);
    PreferenceBrancher brancher = new PreferenceBrancher(problem, hints);
    // The problem is not used after this, so a huge one's memory is free for the search.
    Improver improver =
        options.hasSpareThread() ? Improver.of(problem, hints, goals, stop, listener) : null;
    Strategy strategy = options.strategy();

    // Following the dependencies finds a good first model with few conflicts, and usually at once.
    boolean guided =
        !hints.optional.isEmpty() && TieBreak.isFound(engine, brancher, GUIDED_CONFLICTS);
    Model first = guided ? engine.model() : strategy.firstModel(engine).orElse(null);
    if (first == null) {
      return Optional.empty();
    }
    LexicographicRun run =
        new LexicographicRun(engine, first, improver == null ? listener : improver);
    try (improver) {
      if (improver != null) {
        improver.start(options.threads());
      }
      reach(goals, run, strategy, options.balance());
    }
    if (!hints.optional.isEmpty()) {
      engine.allowGrace(TIE_BREAK_GRACE);
      run.publish(TieBreak.choose(engine, brancher, run.best()), null);
    }
    return Optional.of(new OptimalModels(engine, run.best()));
  }

  /** Like {@link #optimize} without hints, so that all the optimal models are left. */
  public static Optional<OptimalModels> optimalModels(
      PbProblem problem,
      List<Goal> goals,
      SearchOptions options,
      StopSignal stop,
      SearchListener listener) {
    return optimize(problem, goals, new BranchingHints(), options, stop, listener);
  }

  /**
   * All the optimal models, when the values of one are known. It searches by cores, which leave
   * most variables fixed and the rest under simple constraints.
   */
  public static OptimalModels optimalModels(
      PbProblem problem, List<Goal> goals, int[] known, SearchOptions options, StopSignal stop) {
    Engine engine = Engine.of(problem, options.tuning(), stop);
    if (!engine.solve(known)) {
      throw new IllegalStateException("the known optimum is no model");
    }
    LexicographicRun run = new LexicographicRun(engine, engine.model(), progress -> {});
    reach(goals, run, CoreGuided::minimiseInTurn, options.balance());
    return new OptimalModels(engine, run.best());
  }

  /** Gives each stretch of plain goals to the strategy, and each other goal to the balancer. */
  private static void reach(
      List<Goal> goals, LexicographicRun run, Strategy strategy, Balancer.Order balance) {
    List<WeightedSum> plain = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Goal goal = goals.get(i);
      if (goal.kind() == Goal.Kind.OWR) {
        OrderedRegrets.minimise(run, goal);
      } else if (goal.kind() != Goal.Kind.PLAIN) {
        Balancer.balance(run, goal, balance);
      } else {
        plain.add(goal.costs().get(0));
        if (i + 1 == goals.size() || goals.get(i + 1).kind() != Goal.Kind.PLAIN) {
          strategy.minimise(run, plain);
          plain = new ArrayList<>();
        }
      }
    }
  }

  /** Any model with the least value of one objective, if there is a model. */
  public static Optional<Model> minimum(PbProblem problem, WeightedSum objective, StopSignal stop) {
    Engine engine = Engine.of(problem, stop);
    if (!engine.solve()) {
      return Optional.empty();
    }
    ObjectiveBounds bounds = new ObjectiveBounds(objective, engine.model());
    CoreGuided.minimise(engine, bounds);
    return Optional.of(bounds.best());
  }
}
