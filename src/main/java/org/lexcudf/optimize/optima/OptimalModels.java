package org.lexcudf.optimize.optima;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;

/**
 * The optimal models of a problem, held by an engine that has no others.
 *
 * @param any one of them, which the engine might take long to find again
 */
public record OptimalModels(Engine engine, Model any) {
  /** One in which all the literals are true, if there is one. */
  public Optional<Model> with(int[] literals) {
    if (Arrays.stream(literals).allMatch(any::isTrue)) {
      return Optional.of(any);
    }
    engine.prefer(any);
    return engine.solve(literals) ? Optional.of(engine.model()) : Optional.empty();
  }

  /**
   * Searches around the one in which some literals are true. Only the flips of their variables
   * count, and the earlier a literal stands, the harder a search tries to keep it.
   */
  public NearestModels around(int[] literals) {
    if (!engine.solve(literals)) {
      throw new IllegalStateException("the model to search around is not optimal");
    }
    return new NearestModels(
        engine, engine.model(), Arrays.stream(literals).map(Lit::variable).toArray());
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
    engine.retract(0);
    for (Model model = any; model != null; model = next(path, branches)) {
      if (!receiver.test(model)) {
        return false;
      }
      descend(path, branches, variables, model);
    }
    return true;
  }

  /** Takes the other way at the last branch that has a model there, or returns null if none has. */
  private @Nullable Model next(IntList path, BitSet branches) {
    for (int last = branches.length() - 1; last >= 0; last = branches.length() - 1) {
      branches.clear(last);
      path.truncate(last + 1);
      path.set(last, Lit.not(path.get(last)));
      if (engine.solve(path.toArray())) {
        return engine.model();
      }
    }
    return null;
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
