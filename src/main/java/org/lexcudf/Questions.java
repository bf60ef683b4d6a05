package org.lexcudf;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.lock.Locking;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.words.Palette;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Asks the questions, and puts the answers into reports. It is no part of the API, and is public
 * only so that the command line prints the very reports that programs get.
 *
 * @hidden
 */
@SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know the tag.
public final class Questions {
  final Operations operations;

  /** What the wishes say of a lock to start from. */
  private final RequestText lockEdit;

  private final CallLimits limits;

  public Questions(Operations operations) {
    this(operations, RequestText.NONE, new CallLimits(new Settings()));
  }

  Questions(Operations operations, RequestText lockEdit, CallLimits limits) {
    this.operations = operations;
    this.lockEdit = lockEdit;
    this.limits = limits;
  }

  /**
   * The reason for an impossible request is sought only when it is read, in the time that is left
   * now.
   */
  Result solve() {
    SolveResult result = operations.solve();
    if (result instanceof SolveResult.Solved solved) {
      return result(solved);
    } else if (result instanceof SolveResult.Unknown unknown) {
      return new Result.Unknown(limits.stop(unknown.cause()));
    }
    Task refuted = ((SolveResult.Impossible) result).refuted();
    Supplier<StopSignal> signal = limits.laterSignal();
    return new Result.Unsatisfiable(
        new Explanation(
            () -> Refutation.of(refuted.with(refuted.options(), signal.get())), lockEdit));
  }

  public PlanReport plan() {
    return new PlanReport(operations.plan(), this);
  }

  public QuestionReport why(Requirement asked) {
    return new QuestionReport(operations.why(asked), this);
  }

  public QuestionReport whyNot(Requirement asked) {
    return new QuestionReport(operations.whyNot(asked), this);
  }

  /** The fallback gets a report that decides nothing, as soon as there is a plan. */
  public TiesReport ties(Consumer<TiesReport> fallback) {
    return new TiesReport(
        operations.ties(undecided -> fallback.accept(new TiesReport(undecided, this))), this);
  }

  public CheckReport check(Source answer) {
    return new CheckReport(operations.check(operations.readAnswer(answer)));
  }

  public DiffReport diff(Source first, Source second) {
    return new DiffReport(
        operations.diff(operations.readAnswer(first), operations.readAnswer(second)));
  }

  public InstallabilityReport installable(Optional<List<String>> chosen, boolean inCudfVersions) {
    return new InstallabilityReport(operations.installable(chosen, inCudfVersions));
  }

  public InstallabilityReport buildable(Optional<List<String>> chosen, boolean inCudfVersions) {
    return new InstallabilityReport(operations.buildable(chosen, inCudfVersions));
  }

  public LockReport report(Locking locking) {
    return locking instanceof Locking.Locked locked
        ? new LockReport(locked, this)
        : new LockReport(explanation(operations.refute(((Locking.Impossible) locking).proof())));
  }

  public FrontReport report(Front front) {
    return new FrontReport(front, this);
  }

  /** False if the answer is no: there is no solution, or something is invalid or broken. */
  public static boolean isYes(Report report) {
    return report.refusal.isEmpty() && report.isYes();
  }

  public static String text(Report report, Palette palette) {
    return report.refusal.map(no -> no.words().text(palette)).orElseGet(() -> report.text(palette));
  }

  Optional<Stop> stop(@Nullable Stopped cause) {
    return Optional.ofNullable(cause).map(limits::stop);
  }

  Solution solution(SolveResult.Solved solved) {
    Document document = operations.task().document();
    return new Solution(
        document, RequestText.NONE, solved, operations.warnings(), stop(solved.cutShort()));
  }

  Result result(SolveResult.Solved solved) {
    return solved.cutShort() == null
        ? new Result.Optimal(solution(solved))
        : new Result.BestSoFar(solution(solved));
  }

  Explanation explanation(Refutation refutation) {
    return new Explanation(() -> refutation, lockEdit);
  }

  /** Why there is no solution, if that is the finding. */
  Optional<Explanation> refusal(Finding finding) {
    return finding instanceof Refutation refutation
        ? Optional.of(explanation(refutation))
        : Optional.empty();
  }
}
