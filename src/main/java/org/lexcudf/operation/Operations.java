package org.lexcudf.operation;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.write.CudfWriter;
import org.lexcudf.ecosystem.CallersCriteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Policy;
import org.lexcudf.ecosystem.Workarounds;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.explain.Check;
import org.lexcudf.explain.Diff;
import org.lexcudf.explain.Finding;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.plan.Plan;
import org.lexcudf.explain.plan.Why;
import org.lexcudf.explain.plan.WhyNot;
import org.lexcudf.explain.survey.Survey;
import org.lexcudf.explain.ties.Ties;
import org.lexcudf.lock.LockAnswer;
import org.lexcudf.lock.Locker;
import org.lexcudf.lock.Locking;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Requirement;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.solve.Export;
import org.lexcudf.solve.Front;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * The questions about a document. The command line and the API both set them up and ask them here,
 * and get data back. Each may throw {@link Stopped}.
 */
public final class Operations {
  private final Task task;
  private final SolveListener listener;
  private final List<String> warnings = new ArrayList<>();

  /** The user's criteria, or null. */
  private final @Nullable Criteria usersCriteria;

  /** Those of the file's writer, if they are in use; or else null. */
  private final @Nullable Criteria filesCriteria;

  /** It is null unless the task follows an earlier lock. */
  private @Nullable Locker relocking;

  /**
   * Sets up the questions.
   *
   * @param criteria the user's, or null for those of the ecosystem's policy
   * @throws InputException if a criterion reads a property that is absent or of the wrong type
   */
  public Operations(
      Document document,
      @Nullable Criteria criteria,
      SearchOptions options,
      StopSignal stop,
      SolveListener listener) {
    this(taskOf(document, criteria, options, stop), listener, criteria, null);
  }

  private static Task taskOf(
      Document document, @Nullable Criteria own, SearchOptions options, StopSignal stop) {
    if (own == null) {
      return Task.of(document, null, options, stop);
    }
    Document ranked = document.under(document.policy().variant(Policy.Use.OWN_CRITERIA, own));
    return Task.of(ranked, afterUpgrades(own, ranked), options, stop);
  }

  private Operations(
      Task task,
      SolveListener listener,
      @Nullable Criteria usersCriteria,
      @Nullable Criteria filesCriteria) {

    this.task = task;
    this.listener = listener;
    this.usersCriteria = usersCriteria;
    this.filesCriteria = filesCriteria;

    warnings.addAll(task.criteria().check(task.document().ecosystem().universe()));
  }

  /**
   * The set-up for a person's question about the plan. Unless the user gave criteria, it is about
   * the plan that the file's writer would get, if its criteria are known. Where the files have
   * pins, those come before the user's criteria, as they do in a lock.
   */
  public Operations forQuestion() {
    Document document = task.document();
    if (usersCriteria != null && document.interpretation().criteria().hasStatedPins()) {
      Criteria pinned = document.interpretation().criteria().before(usersCriteria);
      return new Operations(taskUnder(pinned), listener, usersCriteria, null);
    }
    CallersCriteria callers = document.provenance().callersCriteria();
    if (callers == null || usersCriteria != null) {
      return this;
    }
    Optional<Criteria> ofFile;
    try {
      ofFile = callers.stated(document).map(Criteria::parse);
    } catch (InputException e) {
      throw new InputException(
          "the file's \"# Criteria:\" line cannot be read: %s\nGive criteria with -c."
              .formatted(e.problem()));
    }
    Criteria chosen = ofFile.or(() -> callers.usual(document)).orElse(null);
    Task asked = chosen == null ? task : taskUnder(afterUpgrades(chosen, document));
    return new Operations(asked, listener, null, chosen);
  }

  /**
   * The set-up for the plan itself, and for a lock. If what is installed comes from a lock, the
   * request amends that lock's, and the plan is what the next lock would be.
   *
   * @throws InputException if the lock's request cannot be amended or repeated
   */
  public Operations followingLock(RequestText edit) {
    if (task.document().provenance().lock() == null) {
      if (!edit.get(Part.DROP).isEmpty()) {
        throw new InputException("--drop changes a lock, and there is none to start from");
      }
      return this;
    }
    Locker locker = new Locker(task, usersCriteria, filesCriteria, edit);
    Operations following =
        new Operations(
            locker.task(), listener, usersCriteria, locker.hasOwnCriteria() ? null : filesCriteria);
    following.relocking = locker;
    return following;
  }

  /** Criteria of the user's own could otherwise undo a request to upgrade everything. */
  private static Criteria afterUpgrades(Criteria own, Document document) {
    return document.interpretation().criteria().upgradingAll().then(own);
  }

  private Task taskUnder(Criteria criteria) {
    return Task.of(task.document(), criteria, task.options(), task.stop());
  }

  /** Whether the criteria are those that the file names. */
  public boolean followsFile() {
    CallersCriteria callers = task.document().provenance().callersCriteria();
    return filesCriteria != null
        && callers != null
        && callers.stated(task.document()).equals(Optional.of(filesCriteria.text()));
  }

  public Task task() {
    return task;
  }

  /** Says so if a criterion measures 0 because the document does not declare its property. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Solves for a caller that will apply the answer. */
  public SolveResult solve() {
    SolveResult result = task.solve(listener);
    if (!(result instanceof SolveResult.Unknown)) {
      refuseCutShortInput(result.solution());
    }
    return result;
  }

  /**
   * A document without a request may have lost its end, and with it packages that others depend on.
   * So if its answer is FAIL or removes a package, that is refused.
   */
  private void refuseCutShortInput(@Nullable Installation solution) {
    Place end = task.document().provenance().endWithoutRequest();
    if (end == null) {
      return;
    }
    Universe universe = task.problem().universe();
    for (int pkg : universe.installed().packages()) {
      if (solution == null || !solution.containsName(universe, universe.nameOf(pkg))) {
        String sign =
            solution == null
                ? "what it keeps cannot be installed"
                : "the answer would remove " + task.document().naming().name(pkg);
        throw new InputException(
            end,
            "the input looks cut short: it has no request, and " + sign,
            "If that is meant, end it with an empty \"request:\" stanza.");
      }
    }
  }

  /**
   * The plan, or why there is none.
   *
   * @throws InputException if it follows a lock, and the next lock would be refused
   */
  public Finding plan() {
    SolveResult result = settled(task.solve(listener));
    if (relocking != null) {
      relocking.review(result);
    }
    return finding(result);
  }

  /** A question may be about the very thing for which a lock is refused. */
  private Finding unreviewedPlan() {
    return finding(settled(task.solve(listener)));
  }

  private Finding finding(SolveResult result) {
    return result instanceof SolveResult.Solved solved
        ? new Plan(task, solved, requireNonNullElse(usersCriteria, Criteria.NONE))
        : refute((SolveResult.Impossible) result);
  }

  public Finding why(Requirement asked) {
    Finding finding = unreviewedPlan();
    return finding instanceof Plan plan ? Why.of(plan, asked) : finding;
  }

  public Finding whyNot(Requirement asked) {
    Finding finding = unreviewedPlan();
    return finding instanceof Plan plan ? WhyNot.of(plan, asked) : finding;
  }

  /**
   * What the optimal solutions have in common with the plan, or why there is none. The fallback
   * gets an answer that decides nothing, as soon as there is a plan.
   */
  public Finding ties(Consumer<Ties> fallback) {
    Finding finding = unreviewedPlan();
    if (!(finding instanceof Plan swept)) {
      return finding;
    }
    Plan plan = swept.beforeSweep();
    fallback.accept(Ties.undecided(plan, Stopped.BY_SIGNAL));
    return Ties.of(plan, listener);
  }

  /** Why there is no solution, with the fixes and the ecosystem's advice. */
  public Refutation refute(SolveResult.Impossible proof) {
    listener.refuted();
    return Refutation.of(proof.refuted());
  }

  /** Why there is no solution, as far as a small effort shows. */
  public Refutation refuteBriefly(SolveResult.Impossible proof) {
    listener.refuted();
    return Refutation.brief(proof.refuted());
  }

  private static SolveResult settled(SolveResult result) {
    if (result instanceof SolveResult.Unknown unknown) {
      throw unknown.cause();
    }
    return result;
  }

  /** Reads any solver's answer, or a lock. */
  public Answer readAnswer(Source answer) {
    Document document = task.document();
    return answer.isLock()
        ? LockAnswer.of(answer.readLock(), document)
        : document.provenance().answers().read(answer, document.ecosystem().universe());
  }

  public Check check(Answer answer) {
    if (!answer.failed()) {
      return Check.of(task, answer);
    }
    SolveResult any = settled(task.with(Criteria.NONE).solve(SolveListener.SILENT));
    Installation solution = any.solution();
    if (solution != null && mayRefuseAPlan()) {
      solution = settled(task.solve(SolveListener.SILENT)).solution();
    }
    return Check.ofFailure(task, solution != null);
  }

  /**
   * Whether the policy may refuse a plan for what it removes. The empty plan removes the most, so
   * if the policy has no objection to that one, it has none to any other.
   */
  private boolean mayRefuseAPlan() {
    Workarounds workarounds = task.document().interpretation().workarounds();
    return !workarounds.againstLosses(new Installation(new BitSet())).isEmpty();
  }

  public Diff diff(Answer a, Answer b) {
    Check first = check(a);
    Check second = check(b);
    if (!first.isSolution() || !second.isSolution()) {
      return new Diff(first, second, OptionalInt.empty());
    }
    int order = criteriaWithIdeal().compare(first.values(), second.values());
    return new Diff(first, second, OptionalInt.of(Integer.signum(order)));
  }

  /** Regrets can be compared only once a solve has found the point that they are measured from. */
  private Criteria criteriaWithIdeal() {
    if (!task.criteria().hasRegrets()) {
      return task.criteria();
    }
    SolveResult.Solved best = (SolveResult.Solved) settled(task.solve(SolveListener.SILENT));
    if (best.cutShort() != null) {
      throw best.cutShort();
    }
    return best.criteria();
  }

  /** Checks the packages that the requirements mean, or all of them if no list is given. */
  public Survey installable(Optional<List<String>> requirements, boolean inCudfVersions) {
    return new Surveyor(task, requirements, inCudfVersions, listener).installable();
  }

  /** The same for the build dependencies of source packages. */
  public Survey buildable(Optional<List<String>> requirements, boolean inCudfVersions) {
    return new Surveyor(task, requirements, inCudfVersions, listener).buildable();
  }

  /** A lock, or else the proof that there is no solution. */
  public Locking lock() {
    return (relocking != null
            ? relocking
            : new Locker(task, usersCriteria, filesCriteria, RequestText.NONE))
        .lock(listener);
  }

  /** With ties broken, each point's solution is also the one that a person expects. */
  public Front front(boolean breakTies) {
    if (task.document().request().upgradeAll()) {
      throw new InputException(
          "a front cannot upgrade everything first; make -lag(staying) one of its criteria instead");
    } else if (task.document().request().modes().contains(Request.Mode.AUTOREMOVE)) {
      throw new InputException(
          "a front is of plans as the criteria rank them, so it removes no garbage");
    }
    Front front = Front.of(task, breakTies, listener);
    if (front.cutShort() != null && front.points().isEmpty()) {
      throw front.cutShort();
    }
    return front;
  }

  public String encode(ExportFormat format) {
    if (task.document().request().modes().contains(Request.Mode.AUTOREMOVE)) {
      throw new InputException("garbage is removed after the search, so no encoding can hold that");
    } else if (format == ExportFormat.CUDF && !task.problem().preferences().isEmpty()) {
      throw new InputException("CUDF cannot hold preferences; OPB and WCNF can");
    }
    return switch (format) {
      case OPB -> new Export(task).opb();
      case WCNF -> new Export(task).wcnf();
      case CUDF -> CudfWriter.write(task.problem());
    };
  }
}
