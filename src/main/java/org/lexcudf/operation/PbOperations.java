package org.lexcudf.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.ParetoFront;
import org.lexcudf.optimize.optima.OptimalModels;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.format.PbFile;

/**
 * The questions about a file of constraints, for the command line and the API alike. Under a front,
 * a model counts as optimal if it is on it. Each model that comes out has been checked. Each
 * question may throw {@link Stopped}.
 *
 * @param options as {@link #optionsFor} gives them
 * @param progress is told the best model, unchecked, whenever that or a bound improves
 */
public record PbOperations(
    PbFile file, PbGoals goals, SearchOptions options, StopSignal stop, Consumer<Model> progress) {
  private static final int FEW_CLAUSES = 5000;

  /**
   * Unless the user has chosen a strategy, this takes the portfolio where it pays off, which is on
   * constraints that are not clauses, or costs little, which is on a small problem.
   */
  public static SearchOptions optionsFor(PbFile file, SearchOptions given, boolean hasOwnStrategy) {
    boolean isSmall = !file.objectives.isEmpty() && file.problem.clauseCount() <= FEW_CLAUSES;
    boolean takesPortfolio = !hasOwnStrategy && (isSmall || !file.problem.isClausal());
    return (takesPortfolio ? given.with(SearchOptions.Method.PORTFOLIO) : given).forAnyProblem();
  }

  /** Gives the receiver an optimal model, or one for each point of a front, or none. */
  public void solve(Consumer<Model> receiver) {
    if (isFront()) {
      ParetoFront.list(file.problem, costs(), null, stop, model -> receiver.accept(checked(model)));
    } else {
      optimise().ifPresent(optima -> receiver.accept(checked(optima.any())));
    }
  }

  /**
   * Gives the receiver each optimal model, until it returns false. The file must come from {@link
   * PbFile#withUnusedVariables}, or its unused variables would only be listed as false.
   */
  public void listOptima(Predicate<Model> receiver) {
    int[] variables = file.ownVariables();
    forEachPoint(optima -> optima.list(variables, model -> receiver.test(checked(model))));
  }

  /**
   * An optimal model in which a clause is false, if there is one. The file is as for {@link
   * #listOptima}.
   */
  public Optional<Model> counterexample(int[] clause) {
    List<Model> found = new ArrayList<>();
    forEachPoint(
        optima -> {
          // The search for a front reports no progress, but callers must learn that a model exists.
          progress.accept(optima.any());
          optima.with(Lit.negated(clause)).map(this::checked).ifPresent(found::add);
          return found.isEmpty();
        });
    return found.stream().findFirst();
  }

  /** Anything but a front has one point at most, whatever the receiver returns. */
  @SuppressWarnings("ReturnValueIgnored")
  private void forEachPoint(Predicate<OptimalModels> receiver) {
    if (isFront()) {
      ParetoFront.listAllModels(file.problem, costs(), stop, receiver);
    } else {
      optimise().ifPresent(receiver::test);
    }
  }

  private Optional<OptimalModels> optimise() {
    return Optimizer.optimalModels(
        file.problem, goals.goals(), options, stop, state -> progress.accept(state.best()));
  }

  private boolean isFront() {
    return goals.combination() == PbGoals.Combination.FRONT;
  }

  private List<WeightedSum> costs() {
    return goals.goals().get(0).costs();
  }

  /** Returns a model after checking it against the file. */
  public Model checked(Model model) {
    if (!file.problem.holdsIn(model)) {
      throw new IllegalStateException("the model fails its check");
    }
    return model;
  }
}
