package org.lexcudf.optimize;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lexcudf.base.Background;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.core.LexicographicRun;
import org.lexcudf.optimize.core.LinearSearch;
import org.lexcudf.optimize.core.ObjectiveBounds;
import org.lexcudf.optimize.core.Strategy;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/**
 * Core-guided search by resolution beside model-improving search by cutting planes. They work in
 * rounds of equal effort and share their bounds in between, so every run takes the same course.
 */
final class PortfolioStrategy implements Strategy {
  private static final long FIRST_ROUND = 100_000;
  private static final long LONGEST_ROUND = 3_000_000;

  private final int threads;

  PortfolioStrategy(int threads) {
    this.threads = threads;
  }

  @Override
  public Optional<Model> firstModel(Engine engine, StopSignal stop) {
    Rival rival = new Rival(engine, stop);
    Engine.Outcome[] outcomes = {Engine.Outcome.OUT_OF_BUDGET, Engine.Outcome.OUT_OF_BUDGET};
    while (outcomes[0] == Engine.Outcome.OUT_OF_BUDGET
        && outcomes[1] == Engine.Outcome.OUT_OF_BUDGET) {
      rival.round(
          () ->
              (outcomes[0] = engine.search(Engine.NO_LIMIT, null)) != Engine.Outcome.OUT_OF_BUDGET,
          () -> outcomes[1] = rival.counting.search(Engine.NO_LIMIT, null));
    }
    boolean ownAnswer = outcomes[0] != Engine.Outcome.OUT_OF_BUDGET;
    return outcomes[ownAnswer ? 0 : 1] == Engine.Outcome.SATISFIED
        ? Optional.of((ownAnswer ? engine : rival.counting).model())
        : Optional.empty();
  }

  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      Rival rival = new Rival(run.engine, run.stop);
      ObjectiveBounds own = run.open(level);
      ObjectiveBounds theirs = new ObjectiveBounds(level, run.best());
      CoreGuided cores = new CoreGuided(run.engine, own, true);
      LinearSearch linear = new LinearSearch(rival.counting, theirs);
      while (!own.isClosed() && !rival.round(cores::advance, linear::advance)) {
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
    private final Engine main;
    private final StopSignal stop;
    private long work = FIRST_ROUND;
    private boolean failed;

    Rival(Engine main, StopSignal outer) {
      this.main = main;
      this.stop = new StopSignal(outer);
      this.counting = Engine.counting(main.export(), main.tuning(), stop);
    }

    /**
     * Runs both sides. If the main one finishes, the other's round is void, and true is returned.
     * If the other fails, the main one goes on alone.
     */
    boolean round(BooleanSupplier mainSide, Runnable countingSide) {
      main.limitWork(work);
      counting.limitWork(work);
      work = Math.min(LONGEST_ROUND, work + work / 2);
      Background<Boolean> other =
          new Background<>() {
            @Override
            protected Boolean compute() {
              if (!failed) {
                countingSide.run();
              }
              return true;
            }
          };
      if (threads > 1) {
        other.startIfPossible("lexcudf-portfolio");
      }
      boolean over = true;
      try {
        over = mainSide.getAsBoolean();
      } finally {
        main.limitWork(Engine.NO_LIMIT);
        if (over) {
          stop.raise();
        }
        if (threads == 1 && !over) {
          other.run();
        }
        failed |= !other.await();
      }
      if (!over) {
        stop.check();
      }
      return over;
    }
  }
}
