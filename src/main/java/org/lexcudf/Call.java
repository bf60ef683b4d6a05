package org.lexcudf;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lexcudf.base.StopSignal;
import org.lexcudf.explain.Refutation;
import org.lexcudf.lock.LockEdit;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** One call of a {@link Solver} on packages, with the translation of what comes of it. */
final class Call implements SolveListener {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

  private Operations operations;
  private final Settings settings;
  final LockEdit lockEdit;
  private final CallLimits limits;
  private Duration due = Duration.ZERO;

  Call(Settings settings, CudfProblem problem) {
    this.settings = settings;
    this.lockEdit = problem.lockEdit;
    this.limits = new CallLimits(settings);
    SearchOptions options = settings.optionsForOneCall();
    this.operations =
        InvalidInputException.translating(
            () ->
                new Operations(
                    problem.document, settings.criteria, options, limits.signal(), this));
  }

  /** The same call, set up for a question about the plan. */
  Call aboutThePlan() {
    operations = InvalidInputException.translating(operations::forQuestion);
    return this;
  }

  /**
   * The same for the plan itself and for a lock, which follow a lock that the problem starts from.
   */
  Call followingLock() {
    operations = aboutThePlan().ask(usual -> usual.followingLock(lockEdit));
    return this;
  }

  <T> T ask(Function<Operations, T> question) {
    return limits.within(() -> question.apply(operations));
  }

  Stop stop(SolveResult.Interruption cause) {
    return limits.stop(cause);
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
            new Explanation(
                laterRefutation(((SolveResult.Impossible) result).refuted()), lockEdit));
  }

  /** Looks for the reason only when it is asked for, and then has the time that is left now. */
  private Supplier<Refutation> laterRefutation(Task task) {
    Supplier<StopSignal> signal = limits.laterSignal();
    return () -> {
      Refutation refutation = Refutation.of(task.with(task.options(), signal.get()));
      refutation.complete();
      return refutation;
    };
  }

  @Override
  public void progressed(Incumbent incumbent) {
    Duration elapsed = limits.elapsed();
    if (elapsed.compareTo(due) >= 0) {
      due = elapsed.plus(REPORT_INTERVAL);
      settings.listener.accept(
          new Progress(elapsed, incumbent, operations.task().document(), operations.warnings()));
    }
  }
}
