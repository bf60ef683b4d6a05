package org.lexcudf.optimize.run;

import java.util.List;
import java.util.Optional;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.WeightedSum;

/** A way to minimise several objectives lexicographically. */
public interface Strategy {
  /** Any model of the engine's constraints, if there is one. */
  default Optional<Model> firstModel(Engine engine) {
    return engine.solve() ? Optional.of(engine.model()) : Optional.empty();
  }

  /** Finishes one goal of the run for each level, and leaves its engine with the optimal models. */
  void minimise(LexicographicRun run, List<WeightedSum> levels);
}
