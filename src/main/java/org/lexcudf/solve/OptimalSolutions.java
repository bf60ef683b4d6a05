package org.lexcudf.solve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.optima.NearestModels;
import org.lexcudf.pb.Lit;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;

/**
 * The optimal solutions within a slice, each known by its <em>difference</em>: the packages that it
 * has and the plan has not, or the other way round.
 */
public final class OptimalSolutions {
  private final Slice slice;
  private final NearestModels nearest;
  private final StopSignal stop;

  /** The plan is proven optimal, and lies within the slice. */
  public OptimalSolutions(Task task, SolveResult.Solved plan, Slice wholeSlice) {
    Projection projection = Projection.of(wholeSlice, plan.criteria(), task.stop());
    this.slice = projection.slice();
    this.stop = task.stop();
    // A difference keeps the plan's packages if it can, and adds the likeliest of the others.
    IntList present = new IntList();
    IntList absent = new IntList();
    for (int index = slice.size() - 1; index >= 0; index--) {
      int pkg = slice.packageAt(index);
      if (plan.installation().contains(pkg)) {
        present.add(projection.literalOf(pkg));
      } else {
        absent.add(Lit.not(projection.literalOf(pkg)));
      }
    }
    int[] planned = Ints.concat(present.toArray(), absent.toArray());
    List<Goal> goals = Pipeline.goals(plan.criteria(), projection);
    this.nearest =
        Optimizer.optimalModels(projection.pb(), goals, planned, task.options(), task.stop())
            .around(planned);
  }

  /** The members of the slice in which they may differ, those nearest to the request first. */
  public int[] unfixed() {
    return IntStream.range(0, slice.size())
        .map(slice::packageAt)
        .filter(this::mayDifferIn)
        .toArray();
  }

  /** It is false if all of them are known to have the package, or none. */
  public boolean mayDifferIn(int pkg) {
    return slice.indexOf(pkg) != Slice.OUTSIDE && !nearest.isFixed(variableOf(pkg));
  }

  /** A small difference with a member of the slice in it. If there is none, that one is fixed. */
  public Optional<int[]> differingIn(int pkg) {
    stop.check();
    return nearest.flipping(variableOf(pkg)).map(this::packagesOf);
  }

  /** A small difference with the required packages in it, and with none but allowed ones. */
  public Optional<int[]> differingIn(int[] required, IntPredicate allowed) {
    stop.check();
    int[] variables = Arrays.stream(required).map(this::variableOf).toArray();
    return nearest
        .flipping(variables, variable -> allowed.test(Projection.packageOf(slice, variable)))
        .map(this::packagesOf);
  }

  private int variableOf(int pkg) {
    return Lit.variable(Projection.literalOf(slice, pkg));
  }

  private int[] packagesOf(int[] variables) {
    return Arrays.stream(variables).map(each -> Projection.packageOf(slice, each)).toArray();
  }
}
