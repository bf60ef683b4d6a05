package org.lexcudf.optimize;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Engine.Outcome;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.core.LinearSearch;
import org.lexcudf.optimize.linear.BranchAndBound;
import org.lexcudf.optimize.local.LocalSearch;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Core-guided search by resolution beside searches that improve a model: by cutting planes, by
 * branch and bound, and locally, in turn. The two sides work in rounds of equal effort and share
 * their bounds in between, so every run takes the same course.
 */
record PortfolioStrategy(Threads threads) implements Strategy {
  private static final long FIRST_ROUND = 100_000;
  private static final long LONGEST_ROUND = 3_000_000;

  @Override
  public Optional<Model> firstModel(Engine engine) {
    Rival rival = new Rival(engine);
    Outcome[] outcomes = {Outcome.OUT_OF_BUDGET, Outcome.OUT_OF_BUDGET};
    while (outcomes[0] == Outcome.OUT_OF_BUDGET && outcomes[1] == Outcome.OUT_OF_BUDGET) {
      rival.round(
          () -> (outcomes[0] = engine.search(Engine.NO_LIMIT, null)) != Outcome.OUT_OF_BUDGET,
          () -> outcomes[1] = rival.counting.search(Engine.NO_LIMIT, null));
    }
    boolean ownAnswer = outcomes[0] != Outcome.OUT_OF_BUDGET;
    return outcomes[ownAnswer ? 0 : 1] == Outcome.SATISFIED
        ? Optional.of((ownAnswer ? engine : rival.counting).model())
        : Optional.empty();
  }

  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      Rival rival = new Rival(run.engine);
      ObjectiveBounds own = run.open(level);
      ObjectiveBounds theirs = new ObjectiveBounds(level, run.best());
      CoreGuided cores = new CoreGuided(run.engine, own, true);
      Iterator<Runnable> turns = Iterators.cycle(rival.searches(theirs));
      while (!own.isClosed() && !rival.round(cores::advance, turns.next())) {
        own.offer(theirs.best());
        own.raise(theirs.lower());
        theirs.offer(own.best());
        theirs.raise(own.lower());
      }
      cores.finish();
      run.finishGoal();
    }
  }

  /** A cutting-planes engine with the same constraints as the main one. */
  private final class Rival {
    final Engine counting;
    private final PbProblem problem;
    private final Engine main;
    private final StopSignal stop;
    private long work = FIRST_ROUND;
    private boolean failed;

    Rival(Engine main) {
      this.main = main;
      this.stop = new StopSignal(main.stop());
      this.problem = main.export();
      this.counting = Engine.counting(problem, main.tuning(), stop);
    }

    List<Runnable> searches(ObjectiveBounds bounds) {
      Runnable linear = new LinearSearch(counting, bounds)::advance;
      Supplier<LocalSearch> local =
          Suppliers.memoize(() -> new LocalSearch(problem, bounds.objective, stop));
      Runnable locally = () -> local.get().advance(bounds, work / 2);
      if (!BranchAndBound.suits(problem, bounds.objective)) {
        return List.of(linear, locally, linear);
      }
      Supplier<BranchAndBound> tree =
          Suppliers.memoize(() -> new BranchAndBound(problem, bounds, stop));
      Runnable branching = () -> tree.get().advance(work);
      return List.of(
          linear, branching, locally, branching, branching, branching, branching, branching);
    }

    /**
     * Runs both sides. If the main one finishes, the other's round is void, and true is returned.
     * If the other fails, the main one goes on alone.
     */
    boolean round(BooleanSupplier mainSide, Runnable countingSide) {
      main.limitWork(work);
      counting.limitWork(work);
      work = Math.min(LONGEST_ROUND, work + work / 2);
      Job other = threads.fork("lexcudf-portfolio", failed ? () -> {} : countingSide);
      boolean over = true;
      try {
        over = mainSide.getAsBoolean();
      } finally {
        main.limitWork(Engine.NO_LIMIT);
        if (over) {
          stop.raise();
          other.await();
        } else {
          failed |= !other.finish();
        }
      }
      if (!over) {
        stop.check();
      }
      return over;
    }
  }
}
