package org.lexcudf;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.explain.Refutation;
import org.lexcudf.operation.NoAnswerException;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** One call of a {@link Solver}: its clock, and the translation of what comes of it. */
final class Call implements SolveListener {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

  private Operations operations;
  private final Settings settings;
  private final long start = System.nanoTime();
  private final @Nullable Duration limit;
  private Duration due = Duration.ZERO;
  private volatile boolean cancelled;

  Call(Settings settings, CudfProblem problem) {
    this.settings = settings;
    this.limit = settings.timeLimit().orElse(null);
    StopSignal stop = signal(limit, settings.cancelled).afterConflicts(settings.conflicts);
    // Each call gets threads of its own, so that calls that run side by side do not take each
    // other's.
    SearchOptions options = settings.options.withThreads(settings.options.threads().limit());
    this.operations =
        InvalidInputException.translating(
            () -> new Operations(problem.document, settings.criteria, options, stop, this));
  }

  private StopSignal signal(@Nullable Duration time, BooleanSupplier cancellation) {
    Thread caller = Thread.currentThread();
    StopSignal stop =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            boolean now = caller.isInterrupted() || cancellation.getAsBoolean();
            if (now) {
              cancelled = true;
            }
            return now;
          }
        };
    return time == null ? stop : stop.after(time);
  }

  /** The same call, set up for a question about the plan. */
  Call aboutThePlan() {
    operations = operations.forQuestion();
    return this;
  }

  /** Asks a question, and turns the ways in which it can fail into those of the API. */
  <T> T ask(Function<Operations, T> question) {
    try {
      return InvalidInputException.translating(() -> question.apply(operations));
    } catch (NoAnswerException e) {
      throw new StoppedException(stop(e.why));
    } catch (StopSignal.Stopped e) {
      throw new StoppedException(stop(SolveResult.Interruption.STOPPED));
    }
  }

  Stop stop(SolveResult.Interruption cause) {
    if (cause == SolveResult.Interruption.OUT_OF_MEMORY) {
      return Stop.OUT_OF_MEMORY;
    }
    return cancelled ? Stop.CANCELLATION : Stop.TIMEOUT;
  }

  Solution solution(SolveResult.Solved solved) {
    SolveResult.Interruption cause = solved.cutShort();
    return new Solution(
        operations.task().document(),
        solved,
        operations.warnings(),
        cause == null ? null : stop(cause));
  }

  Result result(SolveResult result) {
    if (result instanceof SolveResult.Solved solved) {
      SolveResult.Interruption cause = solved.cutShort();
      return cause == null
          ? new Result.Optimal(solution(solved))
          : new Result.BestSoFar(solution(solved), Result.Interruption.valueOf(cause.name()));
    }
    return result instanceof SolveResult.Unknown unknown
        ? new Result.Unknown(Result.Interruption.valueOf(unknown.interruption().name()))
        : new Result.Unsatisfiable(
            new Explanation(laterRefutation(((SolveResult.Impossible) result).refuted())));
  }

  /** Looks for the reason only when it is asked for, and then has the time that is left now. */
  private Supplier<Refutation> laterRefutation(Task task) {
    Duration left = limit == null ? null : limit.minusNanos(System.nanoTime() - start);
    return () -> {
      // A cancellation that came before the reason was asked for was not meant for it.
      BooleanSupplier cancellation =
          settings.cancelled.getAsBoolean() ? () -> false : settings.cancelled;
      Refutation refutation = Refutation.of(task.with(task.options(), signal(left, cancellation)));
      refutation.complete();
      return refutation;
    };
  }

  @Override
  public void progressed(Incumbent incumbent) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (elapsed.compareTo(due) >= 0) {
      due = elapsed.plus(REPORT_INTERVAL);
      settings.listener.accept(
          new Progress(elapsed, incumbent, operations.task().document(), operations.warnings()));
    }
  }
}
