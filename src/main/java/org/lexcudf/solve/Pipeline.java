package org.lexcudf.solve;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Problem;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.run.SearchListener;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Frontier;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;

/** Solves one problem. */
final class Pipeline {
  private static final int MAX_ROUNDS = 6;
  private static final int MAX_USED_UNEXPLORED = 1000;
  private static final long WORK_PER_PACKAGE = 200;

  private final Task task;
  private final Problem problem;
  private Criteria criteria;
  private final SearchOptions options;
  private final StopSignal stop;
  private final SolveListener listener;
  private volatile @Nullable Incumbent incumbent;

  /** The unexplored packages that the latest model installs. */
  private IntList usedUnexplored = new IntList();

  Pipeline(Task task, SolveListener listener) {
    this.task = task;
    this.problem = task.problem();
    this.criteria = task.criteria();
    this.options = task.options();
    this.stop = task.stop();
    this.listener = listener;
  }

  SolveResult solve() {
    Stopped cause = Stopped.BY_SIGNAL;
    try {
      if (optimize() == Outcome.IMPOSSIBLE) {
        return new SolveResult.Impossible(task);
      }
    } catch (Stopped e) {
      listener.finished("optimize", "stopped");
    } catch (OutOfMemoryError e) {
      // The engine is garbage now, which leaves room to answer.
      cause = Stopped.OUT_OF_MEMORY;
    }
    Incumbent last = incumbent;
    if (last == null) {
      return new SolveResult.Unknown(cause);
    }
    SolveResult.Solved solved = last.verified(cause);
    listener.finished("verify", solved.installation().packages().length + " packages installed");
    return solved;
  }

  /** How a search ended, if it was not stopped. */
  private enum Outcome {
    OPTIMAL,
    IMPOSSIBLE,

    /** The slice was too small to tell. */
    UNDECIDED
  }

  private Outcome optimize() {
    Universe universe = problem.universe();
    long effort = (long) universe.size() * universe.relations().effortPerPackage();
    if (options.startsSmall(effort) && Frontier.suits(criteria)) {
      Outcome outcome = optimizeNearTheChanges();
      if (outcome != Outcome.UNDECIDED) {
        return outcome;
      }
    }
    return optimize(project(null), options, stop);
  }

  /** Widens the frontier until the optimum stays inside it, or gives up if that is slow to come. */
  private Outcome optimizeNearTheChanges() {
    Frontier frontier = new Frontier(problem, stop);
    try {
      for (int count = 0; count < MAX_ROUNDS; count++) {
        Projection projection = project(frontier);
        StopSignal limit =
            new StopSignal(stop).afterWork(WORK_PER_PACKAGE * projection.slice().size());
        Outcome outcome = optimize(projection, options.withThreads(1), limit);
        if (outcome != Outcome.UNDECIDED || usedUnexplored.size() > MAX_USED_UNEXPLORED) {
          return outcome;
        }
        frontier.open(usedUnexplored);
      }
    } catch (Stopped e) {
      stop.check();
    }
    return Outcome.UNDECIDED;
  }

  private Outcome optimize(Projection projection, SearchOptions searching, StopSignal limit) {
    PbProblem pb = projection.pb();
    String size = pb.variableCount() + " variables, " + pb.clauseCount() + " clauses, ";
    listener.finished("project", size + pb.linears().size() + " linear constraints");
    List<Goal> goals = goals(criteria, projection);
    IncumbentTracker tracker = new IncumbentTracker(projection.slice(), projection.costs());
    if (Optimizer.optimize(pb, goals, projection.hints(), searching, limit, tracker).isEmpty()) {
      listener.finished("optimize", "no solution");
      return Outcome.IMPOSSIBLE;
    }
    int count = usedUnexplored.size();
    listener.finished("optimize", count == 0 ? "optimal" : count + " packages to look into");
    return count == 0 ? Outcome.OPTIMAL : Outcome.UNDECIDED;
  }

  /** The criteria as the optimizer takes them. */
  static List<Goal> goals(Criteria criteria, Projection projection) {
    List<Goal> goals = new ArrayList<>();
    for (Criteria.Level level : criteria.levels()) {
      Goal.Kind kind =
          switch (level.combiner()) {
            case PLAIN -> Goal.Kind.PLAIN;
            case OWR -> Goal.Kind.OWR;
            case LEXIMAX -> Goal.Kind.LEXIMAX;
            case TCHEBYCHEFF -> Goal.Kind.TCHEBYCHEFF;
          };
      List<BigInteger> weights = List.copyOf(Lists.transform(level.costs(), Criteria.Cost::weight));
      goals.add(new Goal(kind, projection.costs().get(goals.size()), weights, level.ideal()));
    }
    return goals;
  }

  private Projection project(@Nullable Frontier frontier) {
    Slice slice = Slicer.within(problem, criteria, frontier, stop);
    listener.finished("slice", slice.size() + " packages");
    return Projection.of(slice, criteria, stop);
  }

  /**
   * Makes each model of a search the incumbent, unless it uses an unexplored package or is worse
   * than that of an earlier round.
   */
  private final class IncumbentTracker implements SearchListener {
    private final Slice slice;
    private final List<List<WeightedSum>> costs;

    private final @Nullable Incumbent earlier = incumbent;
    private @Nullable Model model;

    IncumbentTracker(Slice slice, List<List<WeightedSum>> costs) {
      this.slice = slice;
      this.costs = costs;
    }

    @Override
    public void update(SearchProgress progress) {
      if (progress.best() != model) {
        model = progress.best();
        usedUnexplored = Projection.usedUnexplored(slice, model);
      }
      Incumbent next = new Incumbent(slice, criteria, costs, progress, options.threads());
      if (usedUnexplored.isEmpty() && (earlier == null || next.isNoWorseThan(earlier))) {
        incumbent = next;
        listener.progressed(next);
      }
    }

    @Override
    public void foundIdeal(int goal, List<BigInteger> ideal) {
      criteria = criteria.withIdeal(goal, ideal);
    }
  }
}
