package org.lexcudf;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Universe;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Solves problems. It is immutable, and may be shared between threads: each {@code with} method
 * returns a copy with one setting changed.
 *
 * <pre>{@code
 * Result result = Solver.create().withCriteria("trendy").solve(CudfProblem.read(file));
 * }</pre>
 */
public final class Solver {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);
  private static final Criteria DEFAULT_CRITERIA = Criteria.parse(Criteria.DEFAULT);

  /** The settings of one solve, starting from the defaults. */
  private static final class Choices {
    Criteria criteria = DEFAULT_CRITERIA;
    SearchOptions tactics = SearchOptions.DEFAULT;
    @Nullable Duration timeout;
    @Nullable Instant deadline;
    BooleanSupplier cancelled = () -> false;
    Consumer<Progress> listener = progress -> {};
  }

  private final Consumer<Choices> setUp;

  private Solver(Consumer<Choices> setUp) {
    this.setUp = setUp;
  }

  /** A solver with the criteria {@code paranoid} and no time limit. */
  public static Solver create() {
    return new Solver(choices -> {});
  }

  /**
   * Sets the criteria, such as {@code "-removed,-new"}, in any dialect of the command line.
   *
   * @throws InvalidInputException if they cannot be read
   */
  public Solver withCriteria(String criteria) {
    Criteria parsed = InvalidInputException.translating(() -> Criteria.parse(criteria));
    return with(choices -> choices.criteria = parsed);
  }

  /**
   * Sets the strategy by its name on the command line, such as {@code "portfolio"}. All reach the
   * same measures.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public Solver withStrategy(String name) {
    SearchOptions.Method method = SearchOptions.Method.valueOf(name.toUpperCase(Locale.ROOT));
    return with(choices -> choices.tactics = choices.tactics.with(method));
  }

  /** Ends each solve at this time after its start. */
  public Solver withTimeout(Duration timeout) {
    requireNonNull(timeout);
    return with(choices -> choices.timeout = timeout);
  }

  /** Ends each solve at this instant. */
  public Solver withDeadline(Instant deadline) {
    requireNonNull(deadline);
    return with(choices -> choices.deadline = deadline);
  }

  /** Ends a solve once the supplier returns true. It is asked often, and from any thread. */
  public Solver withCancellation(BooleanSupplier cancelled) {
    requireNonNull(cancelled);
    return with(choices -> choices.cancelled = cancelled);
  }

  /**
   * Reports the first solution, and then progress up to ten times a second. Calls do not overlap,
   * but may come from any thread.
   */
  public Solver withListener(Consumer<Progress> listener) {
    requireNonNull(listener);
    return with(choices -> choices.listener = listener);
  }

  /**
   * Solves the problem. Interrupting the calling thread ends the solve like a cancellation, and
   * leaves the interrupt set.
   *
   * @throws InvalidInputException if a criterion reads a property of the wrong type
   */
  public Result solve(CudfProblem problem) {
    Choices choices = new Choices();
    setUp.accept(choices);
    Universe universe = problem.problem.universe();
    List<String> warnings =
        InvalidInputException.translating(() -> choices.criteria.check(universe.schema()));
    StopSignal stop = stopSignal(choices);
    SolveResult answer =
        new Task(problem.problem, choices.criteria, choices.tactics, stop)
            .solve(new Reporter(choices.listener));
    if (!(answer instanceof SolveResult.Unknown)) {
      InvalidInputException.translating(
          () -> {
            problem.document.requireWhole(answer.solution());
            return answer;
          });
    }
    if (answer instanceof SolveResult.Solved solved) {

      Solution solution = new Solution(universe, solved, warnings);
      SolveResult.Cause cause = solved.cutShort();
      return cause == null
          ? new Result.Optimal(solution)
          : new Result.BestSoFar(solution, interruption(cause));
    }
    if (answer instanceof SolveResult.Unknown unknown) {
      return new Result.Unknown(interruption(unknown.cause()));
    }
    return new Result.Unsatisfiable(
        new Explanation(
            Refutation.of(new Task(problem.problem, choices.criteria, choices.tactics, stop)),
            problem.document.ecosystem()));
  }

  private Solver with(Consumer<Choices> change) {
    return new Solver(setUp.andThen(change));
  }

  private static Result.Interruption interruption(SolveResult.Cause cause) {
    return Result.Interruption.valueOf(cause.name());
  }

  private static StopSignal stopSignal(Choices choices) {
    Thread caller = Thread.currentThread();
    StopSignal stop =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            return caller.isInterrupted() || choices.cancelled.getAsBoolean();
          }
        };
    if (choices.timeout != null) {
      stop.after(choices.timeout);
    }
    if (choices.deadline != null) {
      stop.after(Duration.between(Instant.now(), choices.deadline));
    }
    return stop;
  }

  private static final class Reporter implements SolveListener {
    private final Consumer<Progress> listener;
    private final long start = System.nanoTime();
    private Duration due = Duration.ZERO;

    Reporter(Consumer<Progress> listener) {
      this.listener = listener;
    }

    @Override
    public void progressed(Incumbent incumbent) {
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      if (elapsed.compareTo(due) >= 0) {
        due = elapsed.plus(REPORT_INTERVAL);
        listener.accept(new Progress(elapsed, incumbent));
      }
    }
  }
}
