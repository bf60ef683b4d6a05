package org.lexcudf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.operation.PbOperations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.format.PbFile;

/** One call of a {@link Solver} on a {@link PbInstance}. */
final class PbCall {
  private final PbFile file;
  private final CallLimits limits;
  private final PbOperations operations;
  private volatile @Nullable Model best;

  PbCall(Settings settings, PbInstance instance) {
    this.file = instance.file;
    this.limits = new CallLimits(settings);
    SearchOptions options =
        PbOperations.optionsFor(file, settings.optionsForOneCall(), settings.hasOwnStrategy);
    this.operations =
        new PbOperations(file, instance.goals, options, limits.signal(), model -> best = model);
  }

  PbResult solve() {
    List<PbModel> models = new ArrayList<>();
    try {
      run(() -> operations.solve(model -> models.add(new PbModel(file, model))));
      return new PbResult(List.copyOf(models), Optional.empty());
    } catch (StoppedException e) {
      Model soFar = best;
      if (soFar != null) {
        models.add(new PbModel(file, operations.checked(soFar)));
      } else if (models.isEmpty()) {
        throw e;
      }
      return new PbResult(List.copyOf(models), Optional.of(e.stop()));
    }
  }

  void listOptima(Predicate<PbModel> receiver) {
    run(() -> operations.listOptima(model -> receiver.test(new PbModel(file, model))));
  }

  Optional<PbModel> counterexample(String clause) {
    return limits
        .within(() -> operations.counterexample(file.parseClause(clause)))
        .map(model -> new PbModel(file, model));
  }

  private void run(Runnable search) {
    limits.within(
        () -> {
          search.run();
          return true;
        });
  }
}
