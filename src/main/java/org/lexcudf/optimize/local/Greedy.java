package org.lexcudf.optimize.local;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Engine.Outcome;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** Builds a good model in one sweep, taking each soft literal that fits, the dearest first. */
final class Greedy {
  private static final int CONFLICTS_TO_FIT_IN = 3;
  private static final int CONFLICTS_TO_COMPLETE = 1000;

  private Greedy() {}

  /**
   * The sweep searches only for the choices in the hints and leaves other constraints to the end,
   * so on an unusual problem it finds no model.
   */
  static Optional<Model> sweep(
      PbProblem problem, BranchingHints hints, List<WeightedSum> levels, StopSignal stop) {
    Engine engine = Engine.of(problem, stop);
    PreferenceBrancher choices = PreferenceBrancher.partial(problem, hints);
    if (engine.extend(Lit.TRUE, CONFLICTS_TO_COMPLETE, choices) != Outcome.SATISFIED) {
      return Optional.empty();
    }
    for (WeightedSum level : levels) {
      IntStream.range(0, level.size())
          .boxed()
          .sorted(Comparator.comparing(level::weight).reversed())
          .forEachOrdered(
              index -> engine.extend(Lit.not(level.literal(index)), CONFLICTS_TO_FIT_IN, choices));
    }
    Outcome outcome =
        engine.search(CONFLICTS_TO_COMPLETE, PreferenceBrancher.against(hints.optional));
    return outcome == Outcome.SATISFIED ? Optional.of(engine.model()) : Optional.empty();
  }
}
