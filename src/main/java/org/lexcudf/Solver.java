package org.lexcudf;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.base.Joiner;
import com.google.common.base.MoreObjects;
import com.google.common.base.Preconditions;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lexcudf.base.Printable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Balancer;

/**
 * Solves problems, and answers questions about them. A question that is cut short with no answer
 * throws {@link StoppedException}. It is immutable, and may be shared between threads: each {@code
 * with} method returns a copy with one setting changed.
 *
 * <pre>{@code
 * Result result = Solver.create().withCriteria("trendy").solve(CudfProblem.read(file));
 * }</pre>
 */
public final class Solver {
  /** What a problem can be written as for other solvers. */
  public enum Encoding {
    /** The format of the pseudo-Boolean competition. */
    OPB,
    /** Weighted MaxSAT. */
    WCNF
  }

  private final Settings settings;

  private Solver(Settings settings) {
    this.settings = settings;
  }

  /**
   * A solver with no limits, and each problem's {@linkplain CudfProblem#defaultCriteria default
   * criteria}.
   */
  public static Solver create() {
    return new Solver(new Settings());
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
   * @throws IllegalArgumentException with the right names, if there is none of that name
   */
  public Solver withStrategy(String name) {
    SearchOptions.Method method = named(SearchOptions.Method.class, "strategy", name);
    return with(
        choices -> {
          choices.options = choices.options.with(method);
          choices.hasOwnStrategy = true;
        });
  }

  /**
   * Sets how the least regret of a balance is found, such as {@code "relax"}.
   *
   * @throws IllegalArgumentException with the right names, if there is none of that name
   */
  public Solver withBalance(String name) {
    Balancer.Order order = named(Balancer.Order.class, "balance", name);
    return with(choices -> choices.options = choices.options.with(order));
  }

  private static <E extends Enum<E>> E named(Class<E> type, String what, String name) {
    E found = Enums.getIfPresent(type, Ascii.toUpperCase(name)).orNull();
    if (found == null) {
      String all = Ascii.toLowerCase(Joiner.on(", ").join(EnumSet.allOf(type)));
      throw new IllegalArgumentException(
          "there is no " + what + " " + Printable.quoted(name) + "; there are " + all);
    }
    return found;
  }

  /** Optimises with a shell command, which is given an OPB file, in place of the strategy. */
  public Solver withPbSolver(String command) {
    requireNonNull(command);
    return with(choices -> choices.options = choices.options.withExternalSolver(command));
  }

  /**
   * Lets no more than so many threads work on a call, the calling one included. A search uses two
   * at most.
   */
  public Solver withThreads(int threads) {
    Preconditions.checkArgument(threads > 0, "threads must be 1 or more, not %s", threads);
    return with(choices -> choices.options = choices.options.withThreads(threads));
  }

  /** Ends each solve after so many conflicts, which unlike time is the same on every run. */
  public Solver withConflictLimit(long conflicts) {
    return with(choices -> choices.conflicts = conflicts);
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
   * leaves the interrupt set. If there is no solution, the explanation is only worked out when it
   * is first read.
   *
   * @throws InvalidInputException if a criterion reads a property of the wrong type, or the input
   *     looks cut short
   */
  public Result solve(CudfProblem problem) {
    return new Call(settings, problem).ask(Questions::solve);
  }

  /** Solves the problem, and says why the solution makes each change, or why there is none. */
  public PlanReport plan(CudfProblem problem) {
    return new Call(settings, problem).askFollowingLock(Questions::plan);
  }

  /**
   * Why the plan changes a package, or who needs one that stays. The requirement is as for {@link
   * Wishes}.
   */
  public QuestionReport why(CudfProblem problem, String requirement) {
    return new Call(settings, problem)
        .askFollowingLock(questions -> questions.why(problem.parseRequirement(requirement)));
  }

  /**
   * Whether a package could be had too, and at what price. The requirement is as for {@link
   * Wishes}.
   */
  public QuestionReport whyNot(CudfProblem problem, String requirement) {
    return new Call(settings, problem)
        .askFollowingLock(questions -> questions.whyNot(problem.parseRequirement(requirement)));
  }

  /** Which changes of the plan every optimal solution makes, and which choices are ties. */
  public TiesReport ties(CudfProblem problem) {
    return new Call(settings, problem)
        .askFollowingLock(questions -> questions.ties(undecided -> {}));
  }

  /**
   * Judges and measures the text of any solver's answer, such as {@link Solution#toCudf}, or of a
   * lock.
   */
  public CheckReport check(CudfProblem problem, String answer) {
    return new Call(settings, problem)
        .askAboutPlan(questions -> questions.check(Source.ofText("answer", answer)));
  }

  /** Compares the texts of two answers. */
  public DiffReport diff(CudfProblem problem, String first, String second) {
    return new Call(settings, problem)
        .askAboutPlan(
            questions ->
                questions.diff(Source.ofText("answer", first), Source.ofText("answer", second)));
  }

  /** Tests every package on its own. */
  public InstallabilityReport installable(CudfProblem problem) {
    return new Call(settings, problem)
        .ask(questions -> questions.installable(Optional.empty(), false));
  }

  /**
   * Tests each package that the requirements mean on its own. Without requirements, none is tested.
   */
  public InstallabilityReport installable(CudfProblem problem, Collection<String> requirements) {
    return new Call(settings, problem)
        .ask(questions -> questions.installable(Optional.of(List.copyOf(requirements)), false));
  }

  /**
   * Tests the build dependencies of every Debian source.
   *
   * @throws InvalidInputException if the problem has no sources
   */
  public InstallabilityReport buildable(CudfProblem problem) {
    return new Call(settings, problem)
        .ask(questions -> questions.buildable(Optional.empty(), false));
  }

  /**
   * Tests the build dependencies of each Debian source that is named. Without names, none is
   * tested.
   *
   * @throws InvalidInputException if the problem has no sources
   */
  public InstallabilityReport buildable(CudfProblem problem, Collection<String> sources) {
    return new Call(settings, problem)
        .ask(questions -> questions.buildable(Optional.of(List.copyOf(sources)), false));
  }

  /**
   * Solves the problem for a lock file. If the problem was read {@linkplain
   * ProblemReader#withInstalled with an earlier lock}, its wishes add to that lock's request,
   * nothing moves without a need, and what is no longer needed goes.
   *
   * @throws InvalidInputException if the new lock would lose what no wish has given up
   */
  public LockReport lock(CudfProblem problem) {
    return new Call(settings, problem)
        .askFollowingLock(questions -> questions.report(questions.operations.lock()));
  }

  /**
   * The Pareto front of the criteria.
   *
   * @throws InvalidInputException unless there are two or three
   */
  public FrontReport front(CudfProblem problem) {
    return new Call(settings, problem)
        .ask(questions -> questions.report(questions.operations.front(true)));
  }

  /** The problem and the criteria as a file for other solvers. */
  public String encode(CudfProblem problem, Encoding encoding) {
    return new Call(settings, problem)
        .ask(questions -> questions.operations.encode(ExportFormat.valueOf(encoding.name())));
  }

  /** Finds an optimal model, or a front. The criteria and the listener have no part in that. */
  public PbResult solvePb(PbInstance instance) {
    return new PbCall(settings, instance).solve();
  }

  /**
   * Gives the receiver each optimal model once, as it is found, until the receiver returns false.
   *
   * @throws StoppedException if it is cut short; the models so far are optimal all the same
   */
  public void listOptima(PbInstance instance, Predicate<PbModel> receiver) {
    new PbCall(settings, instance.withUnusedVariables()).listOptima(receiver);
  }

  /**
   * An optimal model in which a clause is false, or nothing if the clause holds in all of them.
   *
   * @param clause literals as the file writes them, such as {@code "1 -2"} or {@code "x1 ~x2"}
   * @throws InvalidInputException if the file has no such literal
   */
  public Optional<PbModel> counterexample(PbInstance instance, String clause) {
    return new PbCall(settings, instance.withUnusedVariables()).counterexample(clause);
  }

  private Solver with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Solver(copy);
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .omitNullValues()
        .add("criteria", settings.criteria == null ? null : settings.criteria.text())
        .add("strategy", settings.options.method())
        .add("threads", settings.options.threads().limit())
        .add("timeout", settings.timeout)
        .add("deadline", settings.deadline)
        .toString();
  }
}
