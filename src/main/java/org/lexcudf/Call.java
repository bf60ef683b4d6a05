package org.lexcudf;

import static org.lexcudf.InvalidInputException.translating;

import java.time.Duration;
import java.util.function.Function;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;

/** One call of a {@link Solver} on packages. */
final class Call implements SolveListener {
  private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

  private Operations operations;
  private final Settings settings;
  private final RequestText lockEdit;
  private final CallLimits limits;
  private Duration due = Duration.ZERO;

  Call(Settings settings, CudfProblem problem) {
    this.settings = settings;
    this.lockEdit = problem.lockEdit;
    this.limits = new CallLimits(settings);
    SearchOptions options = settings.optionsForOneCall();
    this.operations =
        translating(
            () ->
                new Operations(
                    problem.document, settings.criteria, options, limits.signal(), this));
  }

  <T> T ask(Function<Questions, T> question) {
    return limits.within(() -> question.apply(new Questions(operations, lockEdit, limits)));
  }

  /** Asks a question about the plan. */
  <T> T askAboutPlan(Function<Questions, T> question) {
    operations = translating(operations::forQuestion);
    return ask(question);
  }

  /**
   * The same for the plan itself and for a lock, which follow a lock that the problem starts from.
   */
  <T> T askFollowingLock(Function<Questions, T> question) {
    operations = askAboutPlan(usual -> usual.operations.followingLock(lockEdit));
    return ask(question);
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
