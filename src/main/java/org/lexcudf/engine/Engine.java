package org.lexcudf.engine;

import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.propagation.Propagator;
import org.lexcudf.engine.propagation.Reason;
import org.lexcudf.engine.propagation.Trail;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;

/**
 * The solver. Constraints can be added at any time, which retracts all assumptions.
 *
 * <p>Assumptions form a stack, and each is propagated as it is pushed. All share one decision
 * level, so no backjump undoes them (Hickey and Bacchus, 2019), and a caller can collect many cores
 * in one pass over thousands of them.
 *
 * <p>Any call may throw {@link Stopped}, after which the engine is not to be used.
 */
public final class Engine implements ConstraintSink {
  /** How a search ended. */
  public enum Outcome {
    SATISFIED,
    REFUTED,
    OUT_OF_BUDGET
  }

  public static final long NO_LIMIT = Long.MAX_VALUE;

  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final Trail trail = new Trail();
  private final Propagator propagator = new Propagator(trail);
  private final Assumptions assumptions = new Assumptions();
  private final Cdcl cdcl;
  private final Tuning tuning;
  private StopSignal stop;
  private final IntList core = new IntList();

  /** The engine that also gets all that is added to this one; see {@link #copyingBack}. */
  private @Nullable Engine copyTarget;

  private boolean contradictory;
  private long conflicts;
  private long workLimit = NO_LIMIT;
  private int steps;
  private long reportedWork;

  private Engine(PbProblem problem, boolean counting, Tuning tuning, StopSignal stop) {
    this.cdcl = new Cdcl(trail, propagator, problem.variableCount(), counting, tuning);
    this.tuning = tuning;
    this.stop = stop;
    propagator.reserveFor(problem);
    problem.sendTo(this);
  }

  public static Engine of(PbProblem problem, StopSignal stop) {
    return of(problem, Tuning.DEFAULT, stop);
  }

  public static Engine of(PbProblem problem, Tuning tuning, StopSignal stop) {
    return new Engine(problem, false, tuning, stop);
  }

  /** An engine that learns linear constraints by cutting planes, not clauses by resolution. */
  public static Engine counting(PbProblem problem, Tuning tuning, StopSignal stop) {
    return new Engine(problem, true, tuning, stop);
  }

  /**
   * An engine for another problem over this one's variables. Each variable and constraint that it
   * is given is added to this one too, which must not get any of its own meanwhile.
   */
  public Engine copyingBack(PbProblem problem) {
    Engine other = of(problem, tuning, stop);
    other.copyTarget = this;
    return other;
  }

  public Tuning tuning() {
    return tuning;
  }

  /** The constraints so far, over the same variables, with the same models. */
  public PbProblem export() {
    toRoot();
    PbProblem problem = new PbProblem();
    problem.ensureVariables(trail.variableCount());
    if (contradictory) {
      problem.addClause();
    }
    for (int position = 1; position < trail.size(); position++) {
      problem.addClause(trail.literalAt(position));
    }
    propagator.sendTo(problem);
    return problem;
  }

  /** Whether all constraints are clauses, or say that at most one of some literals is true. */
  public boolean canBeRepaired() {
    return propagator.linears.isEmpty();
  }

  /**
   * A repairer that starts from some model, whatever work it takes to find one. The engine {@link
   * #canBeRepaired} and has a model.
   */
  public Repairer repairer() {
    long limit = workLimit;
    workLimit = NO_LIMIT;
    if (!canBeRepaired() || !solve()) {
      throw new IllegalStateException("there is no model to repair");
    }
    workLimit = limit;
    Model model = model();
    toRoot();
    return new Repairer(this, model, trail, propagator);
  }

  public int variableCount() {
    return trail.variableCount();
  }

  public long conflicts() {
    return conflicts;
  }

  /** A measure of the work done so far that, unlike time, is the same on every run. */
  public long propagations() {
    return propagator.propagations();
  }

  /** Makes searches run out of budget after so many more {@link #propagations}. */
  public void limitWork(long work) {
    workLimit = work == NO_LIMIT ? NO_LIMIT : propagations() + work;
  }

  public StopSignal stop() {
    return stop;
  }

  /** Lets what follows go on for a while after the signal to stop. */
  public void allowGrace(Duration grace) {
    stop = stop.withGrace(grace);
  }

  public boolean isOutOfWork() {
    return propagations() >= workLimit;
  }

  @Override
  public int newLiteral() {
    if (copyTarget != null) {
      copyTarget.newLiteral();
    }
    return cdcl.newLiteral();
  }

  @Override
  public void addClause(int[] literals, int from, int to) {
    if (copyTarget != null) {
      copyTarget.addClause(literals, from, to);
    }
    toRoot();
    poll();
    contradictory |= !cdcl.normalizer.addClause(literals, from, to);
  }

  @Override
  public void addLinear(Linear constraint) {
    if (copyTarget != null) {
      copyTarget.addLinear(constraint);
    }
    toRoot();
    poll();
    contradictory |= !cdcl.normalizer.addLinear(constraint);
  }

  /** Makes a guard false for good, and deletes the linear constraints that it switched on. */
  public void retire(int guard) {
    addClause(Lit.not(guard));
    propagator.linears.removeSatisfiedBy(Lit.not(guard));
  }

  /**
   * Deletes the linear constraints of a guard that is not assumed again, in favour of a guard with
   * stronger ones. What was learned under the old guard then holds under the new.
   */
  public void supersede(int oldGuard, int newGuard) {
    addClause(Lit.not(newGuard), oldGuard);
    propagator.linears.removeSatisfiedBy(Lit.not(oldGuard));
  }

  /** Makes the literal the value that its variable is tried with next. */
  public void prefer(int literal) {
    cdcl.prefer(literal);
  }

  /** Makes each variable's value in a model the one that it is tried with next. */
  public void prefer(Model model) {
    for (int variable = 1; variable < variableCount(); variable++) {
      prefer(model.literalOf(variable));
    }
  }

  public int assumptionCount() {
    return assumptions.size();
  }

  /**
   * Pushes an assumption, or returns false with a {@link #core}. If that shows the earlier
   * assumptions to be at fault, they are popped as after a search.
   */
  public boolean assume(int literal) {
    trail.requireKnown(literal);
    poll();
    core.clear();
    if (!toAssumptions()) {
      return false;
    }
    if (trail.value(literal) == Trail.FALSE) {
      core.add(literal);
      cdcl.resolution.addAssumptionsBehind(IntList.of(literal), core);
      return false;
    }
    int mark = trail.size();
    if (trail.value(literal) == Trail.UNSET) {
      trail.assign(literal, Reason.NONE);
      if (!propagator.propagate()) {
        boolean costly = trail.size() - mark > tuning.costlyFailure();
        cdcl.resolution.addAssumptionsBehind(propagator.conflict, core);
        cdcl.undo(mark);
        if (costly) {
          learnFromFailure(literal);
        }
        return false;
      }
    }
    assumptions.push(literal, mark);
    return true;
  }

  /**
   * Repeats a failed assumption as a decision, so that a clause is learned which makes similar
   * assumptions fail at once.
   */
  private void learnFromFailure(int literal) {
    trail.decide(literal);
    boolean consistent = propagator.propagate() || (cdcl.learn() && propagator.propagate());
    cdcl.dropDecisions();
    if (!consistent) {
      core.clear();
      refute();
    }
  }

  /** Pops assumptions until at most the given number is left. */
  public void retract(int kept) {
    if (kept == 0) {
      toRoot();
    } else if (kept < assumptions.size()) {
      cdcl.dropDecisions();
      cdcl.undo(assumptions.mark(kept));
      assumptions.truncate(kept);
    }
  }

  /** Searches under exactly these assumptions. Those that are on the stack already stay there. */
  public Outcome solve(int[] wanted, long conflictBudget) {
    return assumeOnly(wanted) ? search(conflictBudget, null) : Outcome.REFUTED;
  }

  public boolean solve(int... wanted) {
    return solve(wanted, NO_LIMIT) == Outcome.SATISFIED;
  }

  /** Makes these the assumptions, or returns false with a {@link #core}. */
  public boolean assumeOnly(int[] wanted) {
    int same = assumptions.commonPrefix(wanted);
    retract(same);
    for (int i = same; i < wanted.length; i++) {
      if (!assume(wanted[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Searches under the current assumptions. A refutation leaves a {@link #core}, and pops the
   * assumptions from the core's last one on.
   */
  public Outcome search(long conflictBudget, @Nullable PreferenceBrancher brancher) {
    if (brancher != null) {
      brancher.reset(0);
    }
    Outcome outcome = search(conflictBudget, brancher, true);
    assert cdcl.holdsInvariants() && assumptions.holdsInvariant(trail);
    return outcome;
  }

  /** A {@link #search} that also runs out of budget after so many {@link #propagations}. */
  public Outcome searchBriefly(
      long conflictBudget, long work, @Nullable PreferenceBrancher brancher) {
    long outerLimit = workLimit;
    workLimit = Math.min(outerLimit, propagations() + work);
    Outcome outcome = search(conflictBudget, brancher);
    workLimit = outerLimit;
    return outcome;
  }

  /**
   * A {@link #search} in which only the brancher decides. It is satisfied once the brancher has no
   * more to say, though variables may be unassigned.
   */
  public Outcome searchPartially(long conflictBudget, PreferenceBrancher brancher) {
    brancher.reset(trail.endOf(Trail.ASSUMED));
    return search(conflictBudget, brancher, false);
  }

  /**
   * Grows a partial model by a literal and by the choices that it sets off, or else leaves it as it
   * was. The assumptions hold that model, so they must all come from this method. It is for
   * problems where any variable left unassigned can be false.
   */
  public Outcome extend(int literal, long conflictBudget, PreferenceBrancher brancher) {
    int before = assumptions.size();
    if (!assume(literal)) {
      return Outcome.REFUTED;
    }
    brancher.reset(before == 0 ? 0 : assumptions.mark(before));
    Outcome outcome = search(conflictBudget, brancher, false);
    if (outcome == Outcome.SATISFIED) {
      assumeDecisions();
    } else {
      retract(before);
    }
    return outcome;
  }

  private void assumeDecisions() {
    for (int position = trail.endOf(Trail.ASSUMED); position < trail.size(); position++) {
      int literal = trail.literalAt(position);
      if (trail.reasonOf(Lit.variable(literal)) == Reason.NONE) {
        assumptions.push(literal, position);
      }
    }
    trail.closeAbove(Trail.ASSUMED);
  }

  private Outcome search(
      long conflictBudget, @Nullable PreferenceBrancher brancher, boolean complete) {
    core.clear();
    if (!toAssumptions()) {
      return Outcome.REFUTED;
    }

    for (long budget = conflictBudget; ; ) {
      poll();
      if (!propagator.propagate()) {
        countConflict();
        if (trail.level() == Trail.ASSUMED || !cdcl.learn()) {
          cdcl.dropDecisions();
          return refute();
        }
        budget--;
      } else if (budget < 0 || isOutOfWork()) {
        cdcl.dropDecisions();
        return Outcome.OUT_OF_BUDGET;
      } else if (brancher == null && cdcl.schedule.takeRestart()) {
        cdcl.dropDecisions();
      } else if (!cdcl.decide(brancher, complete)) {
        return Outcome.SATISFIED;
      }
    }
  }

  /** After a refutation: assumptions that cannot all hold, or none if there is no model. */
  public int[] core() {
    return core.toArray();
  }

  /** What a literal implies through one clause of two. */
  public int[] directlyImpliedBy(int literal) {
    int[] row = propagator.impliedBy(literal);
    return Arrays.copyOfRange(row, 1, row[0]);
  }

  /** Just after an assumption: what it has made true beyond the earlier ones, itself included. */
  public int[] newlyImplied() {
    return trail.literalsFrom(assumptions.mark(assumptions.size() - 1));
  }

  /** What the assumptions and the decisions of the last search have made true. */
  public int[] tentativelyTrue() {
    return trail.literalsFrom(trail.endOf(Trail.ROOT));
  }

  /** The model that the last search found. It is gone after any other change. */
  public Model model() {
    return cdcl.model();
  }

  /** Whether the literal is true in the model, or else by propagation of the assumptions. */
  public boolean isTrue(int literal) {
    return trail.value(literal) == Trail.TRUE;
  }

  private Outcome refute() {
    cdcl.resolution.addAssumptionsBehind(propagator.conflict, core);
    contradictory |= core.isEmpty();
    int last = -1;
    for (int i = 0; i < core.size(); i++) {
      last = Math.max(last, trail.positionOf(Lit.variable(core.get(i))));
    }
    retract(assumptions.countBefore(last));
    return Outcome.REFUTED;
  }

  /** Goes to the level of the assumptions, and tells whether a model is still possible. */
  private boolean toAssumptions() {
    if (trail.level() == Trail.ROOT) {
      contradictory = contradictory || !propagator.propagate();
      trail.openLevel();
    }
    cdcl.dropDecisions();
    return !contradictory;
  }

  private void toRoot() {
    if (trail.level() > Trail.ROOT) {
      contradictory |= !cdcl.restartAtRoot();
      assumptions.truncate(0);
    }
  }

  void countConflict() {
    conflicts++;
    stop.countConflict();
  }

  void poll() {
    if (++steps % STEPS_BETWEEN_CHECKS == 0) {
      stop.countWork(propagations() - reportedWork);
      reportedWork = propagations();
      stop.check();
    }
  }
}
