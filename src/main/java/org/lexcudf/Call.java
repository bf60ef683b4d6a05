package org.lexcudf;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.operation.NoAnswerException;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.RefutationText;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** One call of a {@link Solver}: its clock, and the translation of what comes of it. */
final class Call implements SolveListener {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);
  private static final Criteria USUAL_CRITERIA = Criteria.parse(Criteria.DEFAULT);

  final Operations operations;
  private final Settings settings;
  private final List<String> warnings;
  private final long start = System.nanoTime();
  private final @Nullable Duration limit;
  private Duration due = Duration.ZERO;
  private volatile boolean cancelled;

  Call(Settings settings, CudfProblem problem) {
    this.settings = settings;
    this.limit = settings.timeLimit().orElse(null);
    Criteria criteria =
        settings.criteria != null
            ? settings.criteria
            : InvalidInputException.translating(() -> parse(problem.defaultCriteria()));
    this.warnings =
        InvalidInputException.translating(
            () -> criteria.check(problem.problem.universe().schema()));
    this.operations =
        new Operations(
            problem.document,
            new Task(
                problem.problem,
                criteria.fittedTo(problem.problem),
                settings.options,
                signal(limit, settings.cancelled).afterConflicts(settings.conflicts)),
            this);
  }

  private static Criteria parse(String criteria) {
    return criteria.equals(Criteria.DEFAULT) ? USUAL_CRITERIA : Criteria.parse(criteria);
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

  /** Asks a question, and turns the ways in which it can fail into those of the API. */
  <T> T ask(Function<Operations, T> question) {
    try {
      return InvalidInputException.translating(() -> question.apply(operations));
    } catch (NoAnswerException e) {
      throw new StoppedException(stop(e.why));
    } catch (StopSignal.Stopped e) {
      throw new StoppedException(stop(SolveResult.Cause.STOPPED));
    }
  }

  Stop stop(SolveResult.Cause cause) {
    return cause == SolveResult.Cause.OUT_OF_MEMORY
        ? Stop.OUT_OF_MEMORY
        : cancelled ? Stop.CANCELLATION : Stop.TIMEOUT;
  }

  Solution solution(SolveResult.Solved solved) {
    SolveResult.Cause cause = solved.cutShort();
    return new Solution(
        operations.task().problem().universe(),
        solved,
        warnings,
        cause == null ? null : stop(cause));
  }

  Result result(SolveResult result, Supplier<RefutationText> refutation) {
    if (result instanceof SolveResult.Solved solved) {
      SolveResult.Cause cause = solved.cutShort();
      return cause == null
          ? new Result.Optimal(solution(solved))
          : new Result.BestSoFar(solution(solved), Result.Interruption.valueOf(cause.name()));
    }
    return result instanceof SolveResult.Unknown unknown
        ? new Result.Unknown(Result.Interruption.valueOf(unknown.cause().name()))
        : new Result.Unsatisfiable(new Explanation(refutation));
  }

  /** Explains when it is asked to, in the time that is left now. */
  Supplier<RefutationText> laterRefutation() {
    Duration left = limit == null ? null : limit.minusNanos(System.nanoTime() - start);
    return () -> {
      Task task = operations.task();
      BooleanSupplier cancellation =
          settings.cancelled.getAsBoolean() ? () -> false : settings.cancelled;
      return new Operations(
              operations.document(),
              new Task(task.problem(), task.criteria(), task.options(), signal(left, cancellation)),
              SILENT)
          .refute();
    };
  }

  @Override
  public void progressed(Incumbent incumbent) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (elapsed.compareTo(due) >= 0) {
      due = elapsed.plus(REPORT_INTERVAL);
      settings.listener.accept(
          new Progress(elapsed, incumbent, operations.task().problem().universe(), warnings));
    }
  }
}
