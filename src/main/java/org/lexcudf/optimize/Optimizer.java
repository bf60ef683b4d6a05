package org.lexcudf.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Guide;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.Preferences;
import org.lexcudf.pb.WeightedSum;

/** Finds a model that is lexicographically optimal. */
public final class Optimizer {
  private static final int GUIDED_CONFLICTS = 200;

  private Optimizer() {}

  /**
   * Reports ever better models to the observer, the last of them optimal.
   *
   * @return false if there is no model
   * @throws StopSignal.Stopped if told to stop before the end
   */
  public static boolean optimize(
      PbProblem problem,
      List<Goal> goals,
      Preferences preferences,
      Tactics tactics,
      StopSignal stop,
      Observer observer) {
    Engine engine = Engine.of(problem, stop);
    Guide guide = new Guide(problem, preferences);
    // The problem is not used after this, so a huge one's memory is free for the search.
    Improver improver =
        tactics.hasSpareThread() ? Improver.of(problem, preferences, goals, stop, observer) : null;
    Strategy strategy = tactics.strategy();

    // Following the dependencies finds a good first model with few conflicts, and usually at once.
    boolean guided =
        !preferences.optional.isEmpty() && TieBreak.isFound(engine, guide, GUIDED_CONFLICTS);
    Model first = guided ? engine.model() : strategy.firstModel(engine, stop).orElse(null);
    if (first == null) {
      return false;
    }
    Run run = new Run(engine, first, stop, improver == null ? observer : improver);
    try (improver) {
      if (improver != null) {
        improver.start("lexcudf-improve");
      }
      reach(goals, run, strategy, tactics.balance());
    }
    if (!preferences.optional.isEmpty()) {
      run.publish(TieBreak.choose(engine, guide, run.best()), null);
    }
    return true;
  }

  /** Gives each stretch of plain goals to the strategy, and each other goal to the balancer. */
  private static void reach(List<Goal> goals, Run run, Strategy strategy, Tactics.Balance balance) {
    for (int next = 0; next < goals.size(); ) {
      List<WeightedSum> plain = new ArrayList<>();
      for (; next < goals.size() && goals.get(next).kind() == Goal.Kind.PLAIN; next++) {
        plain.add(goals.get(next).costs().get(0));
      }
      if (plain.isEmpty()) {
        Balancer.balance(run, goals.get(next++), balance);
      } else {
        strategy.minimise(run, plain);
      }
    }
  }

  /** Any model with the least value of one objective, if there is a model. */
  public static Optional<Model> minimum(PbProblem problem, WeightedSum objective, StopSignal stop) {
    Engine engine = Engine.of(problem, stop);
    if (!engine.solve()) {
      return Optional.empty();
    }
    Bracket bracket = new Bracket(objective, engine.model());
    CoreGuided.minimise(engine, bracket);
    return Optional.of(bracket.best());
  }
}
