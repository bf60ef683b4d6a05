package org.lexcudf.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Problem;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.core.SearchListener;
import org.lexcudf.optimize.core.SearchProgress;
import org.lexcudf.optimize.multi.Goal;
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
  private static final int MAX_USED_RIM = 1000;
  private static final long WORK_PER_PACKAGE = 200;

  private final Problem problem;
  private Criteria criteria;
  private final SearchOptions options;
  private final StopSignal stop;
  private final SolveListener listener;
  private volatile @Nullable Incumbent incumbent;

  private Pipeline(
      Problem problem,
      Criteria criteria,
      SearchOptions options,
      StopSignal stop,
      SolveListener listener) {
    this.problem = problem;
    this.criteria = criteria;
    this.options = options;
    this.stop = stop;
    this.listener = listener;
  }

  /** The criteria must have passed {@link Criteria#check}. */
  static SolveResult solve(
      Problem problem,
      Criteria criteria,
      SearchOptions options,
      StopSignal stop,
      SolveListener listener) {
    return new Pipeline(problem, criteria, options, stop, listener).solve();
  }

  private SolveResult solve() {
    SolveResult.Cause cause = SolveResult.Cause.STOPPED;
    try {
      if (!optimize()) {
        return new SolveResult.Impossible();
      }
    } catch (StopSignal.Stopped e) {
      listener.finished("optimize", "stopped");
    } catch (OutOfMemoryError e) {
      cause =
          SolveResult.Cause.OUT_OF_MEMORY; // the engine is garbage now, which leaves room to answer
    }
    Incumbent last = incumbent;
    if (last == null) {
      return new SolveResult.Unknown(cause);
    }
    SolveResult.Solved solved = last.verified(cause);
    listener.finished("verify", solved.installation().packages().length + " packages installed");
    return solved;
  }

  private boolean optimize() {
    if (options.startsSmall(problem.universe().size()) && Frontier.suits(criteria)) {
      Optional<Boolean> solvable = optimizeNearTheChanges();
      if (solvable.isPresent()) {
        return solvable.get();
      }
    }
    return optimize(project(null), options, stop) != null;
  }

  /** Widens the frontier until the optimum stays inside it, or gives up if that is slow to come. */
  private Optional<Boolean> optimizeNearTheChanges() {
    Frontier frontier = new Frontier(problem, stop);
    try {
      for (int round = 0; round < MAX_ROUNDS; round++) {
        Projection projection = project(frontier);
        int size = projection.slice().size();
        IntList usedRim =
            optimize(
                projection,
                options.withThreads(1),
                new StopSignal(stop).afterWork(WORK_PER_PACKAGE * size));
        if (usedRim == null || usedRim.isEmpty()) {
          return Optional.of(usedRim != null);
        } else if (usedRim.size() > MAX_USED_RIM) {
          break;
        }
        frontier.open(usedRim);
      }
    } catch (StopSignal.Stopped e) {
      stop.check();
    }
    return Optional.empty();
  }

  /** Returns what the optimum uses of the slice's rim, or null if there is no solution. */
  private @Nullable IntList optimize(
      Projection projection, SearchOptions searching, StopSignal limit) {

    PbProblem pb = projection.pb();
    listener.finished(
        "project",
        pb.variableCount()
            + " variables, "
            + pb.clauseCount()
            + " clauses, "
            + pb.linears().size()
            + " linear constraints");
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < criteria.levels().size(); i++) {
      goals.add(goal(criteria.levels().get(i), projection.costs().get(i)));
    }

    Keeper keeper = new Keeper(projection.slice(), projection.costs());
    boolean solvable = Optimizer.optimize(pb, goals, projection.hints(), searching, limit, keeper);
    listener.finished(
        "optimize",
        !solvable
            ? "no solution"
            : keeper.usedRim.isEmpty()
                ? "optimal"
                : keeper.usedRim.size() + " packages to look into");
    return solvable ? keeper.usedRim : null;
  }

  private Projection project(@Nullable Frontier frontier) {
    Slice slice = Slicer.within(problem, criteria, frontier, stop);
    listener.finished("slice", slice.size() + " packages");
    return Projection.of(slice, criteria, stop);
  }

  private static Goal goal(Criteria.Level level, List<WeightedSum> costs) {
    List<BigInteger> weights = new ArrayList<>();
    for (Criteria.Cost cost : level.costs()) {
      weights.add(cost.weight());
    }
    Goal.Kind kind =
        switch (level.combiner()) {
          case PLAIN -> Goal.Kind.PLAIN;
          case OWR -> Goal.Kind.OWR;
          case LEXIMAX -> Goal.Kind.LEXIMAX;
          case TCHEBYCHEFF -> Goal.Kind.TCHEBYCHEFF;
        };
    return new Goal(kind, costs, weights, level.ideal());
  }

  private final class Keeper implements SearchListener {
    private final Slice slice;
    private final List<List<WeightedSum>> costs;

    private final @Nullable Incumbent earlier = incumbent;
    private @Nullable Model model;
    IntList usedRim = new IntList();

    Keeper(Slice slice, List<List<WeightedSum>> costs) {
      this.slice = slice;
      this.costs = costs;
    }

    @Override
    public void update(SearchProgress progress) {
      if (progress.best() != model) {
        model = progress.best();
        usedRim = Projection.usedRim(slice, model);
      }
      if (usedRim.isEmpty() && (earlier == null || earlier.provenLevels() <= progress.proven())) {
        Incumbent next = new Incumbent(slice, criteria, costs, progress);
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
