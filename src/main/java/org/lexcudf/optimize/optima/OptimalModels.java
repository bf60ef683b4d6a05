package org.lexcudf.optimize.optima;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/** The optimal models of a problem, held by an engine that has no others. */
public final class OptimalModels {
  private final Engine engine;

  public OptimalModels(Engine engine) {
    this.engine = engine;
  }

  /** One in which all the literals are true, if there is one. */
  public Optional<Model> with(int[] literals) {
    return engine.solve(literals) ? Optional.of(engine.model()) : Optional.empty();
  }

  /**
   * Searches around one of them. The variables are those whose flips count, and the earlier one
   * stands, the harder a search tries to leave it as it is.
   */
  public NearestModels around(Model reference, int[] variables) {
    return new NearestModels(engine, reference, variables);
  }

  /**
   * Gives the receiver one model for each combination of values that the variables can have, until
   * it returns false. The search goes depth first, and adds no clause for a model that it has seen.
   *
   * @return whether the receiver wanted them all
   */
  public boolean list(int[] variables, Predicate<Model> receiver) {
    IntList path = new IntList();
    BitSet branches = new BitSet();
    while (true) {
      if (engine.solve(path.toArray())) {
        Model model = engine.model();
        if (!receiver.test(model)) {
          return false;
        }
        descend(path, branches, variables, model);
      }
      int last = branches.length() - 1;
      if (last < 0) {
        return true;
      }
      branches.clear(last);
      path.truncate(last + 1);
      path.set(last, Lit.not(path.get(last)));
    }
  }

  /**
   * Extends the assumptions by a model's values for the remaining variables. The path branches at
   * each value that does not follow from those before it.
   */
  private void descend(IntList path, BitSet branches, int[] variables, Model model) {
    for (int depth = path.size(); depth < variables.length; depth++) {
      int literal = model.literalOf(variables[depth]);
      if (!engine.assume(literal)) {
        throw new IllegalStateException("the values of a model are refuted");
      }
      path.add(literal);
      branches.set(depth, engine.newlyImplied().length > 0);
    }
  }
}
