package org.lexcudf.optimize;

import java.util.List;
import java.util.Optional;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.Preferences;
import org.lexcudf.pb.WeightedSum;

/** Finds a model that is lexicographically optimal. */
public final class Optimizer {
  private Optimizer() {}

  /**
   * Reports ever better models to the observer, the last of them optimal.
   *
   * @return false if there is no model
   * @throws StopSignal.Stopped if told to stop before the end
   */
  public static boolean optimize(
      PbProblem problem,
      List<WeightedSum> goals,
      Preferences preferences,
      StopSignal stop,
      Observer observer) {
    Engine engine = Engine.of(problem, stop);
    for (int i = 0; i < preferences.wishes.size(); i++) {
      engine.prefer(preferences.wishes.get(i));
    }
    if (!engine.solve()) {
      return false;
    }
    Run run = new Run(engine, engine.model(), stop, observer);
    for (WeightedSum goal : goals) {
      new CoreGuided(engine, run.open(goal)).minimise();
      run.finishGoal();
    }
    run.publish(TieBreak.choose(engine, problem, preferences, run.best()), null);
    return true;
  }

  /** Any model with the least value of one objective, if there is a model. */
  public static Optional<Model> minimum(PbProblem problem, WeightedSum objective, StopSignal stop) {
    Engine engine = Engine.of(problem, stop);
    if (!engine.solve()) {
      return Optional.empty();
    }
    Bracket bracket = new Bracket(objective, engine.model());
    new CoreGuided(engine, bracket).minimise();
    return Optional.of(bracket.best());
  }
}
