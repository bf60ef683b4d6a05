package org.lexcudf.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lexcudf.base.IntList;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.optima.NearestModels;
import org.lexcudf.optimize.optima.OptimalModels;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;

/**
 * The optimal solutions within a slice, each known by its <em>difference</em>: the packages that it
 * has and the plan has not, or the other way round.
 */
public final class OptimalSolutions {
  private final Slice slice;
  private final NearestModels nearest;

  /** The plan is proven optimal, and lies within the slice. */
  public OptimalSolutions(Task task, SolveResult.Solved plan, Slice wholeSlice) {
    Projection projection = Projection.of(wholeSlice, plan.criteria(), task.stop());
    this.slice = projection.slice();
    int[] planned = new int[slice.size()];
    IntList variables = new IntList();
    IntList absent = new IntList();
    // A difference keeps the plan's packages if it can, and adds the likeliest of the others.
    for (int index = slice.size() - 1; index >= 0; index--) {
      int literal = projection.literalOf(slice.packageAt(index));
      boolean isPlanned = plan.installation().contains(slice.packageAt(index));
      planned[index] = isPlanned ? literal : Lit.not(literal);
      (isPlanned ? variables : absent).add(Lit.variable(literal));
    }
    variables.addAll(absent);
    OptimalModels models =
        Optimizer.optimalModels(
            projection.pb(),
            Goals.of(plan.criteria(), projection),
            planned,
            task.options(),
            task.stop());
    Model reference =
        models
            .with(planned)
            .orElseThrow(() -> new IllegalStateException("the plan is not optimal"));
    this.nearest = models.around(reference, variables.toArray());
  }

  /** The packages that are not known to be fixed, those nearest to the request first. */
  public int[] unfixed() {
    return IntStream.range(0, slice.size())
        .map(slice::packageAt)
        .filter(pkg -> !isFixed(pkg))
        .toArray();
  }

  /** Whether it is known that all of them have the package, or that none has. */
  public boolean isFixed(int pkg) {
    return slice.indexOf(pkg) == Slice.OUTSIDE || nearest.isFixed(variableOf(pkg));
  }

  /** A small difference with an unfixed package in it. If there is none, the package is fixed. */
  public Optional<int[]> differingIn(int pkg) {
    return nearest.flipping(variableOf(pkg)).map(this::packagesOf);
  }

  /** A small difference with the required packages in it, and with none but allowed ones. */
  public Optional<int[]> differingIn(int[] required, IntPredicate allowed) {
    int[] variables = new int[required.length];
    Arrays.setAll(variables, i -> variableOf(required[i]));
    return nearest
        .flipping(variables, variable -> allowed.test(Projection.packageOf(slice, variable)))
        .map(this::packagesOf);
  }

  private int variableOf(int pkg) {
    return Lit.variable(Projection.literalOf(slice, pkg));
  }

  private int[] packagesOf(int[] variables) {
    int[] packages = new int[variables.length];
    Arrays.setAll(packages, i -> Projection.packageOf(slice, variables[i]));
    return packages;
  }
}
