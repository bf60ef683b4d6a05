package org.lexcudf.explain;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.Fact;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Finds the smallest sets of wishes whose loss makes a problem solvable, and confirms each by
 * solving the request that is left.
 */
final class FixFinder {
  private static final int MAX_FIXES = 3;
  private static final int CONFLICTS_TO_FIT_IN = 200;

  /** How many times a fix is extended when the policy puts a new obstacle in its way. */
  private static final int MAX_EXTENSIONS = 2;

  /** Giving up what was asked for is the last resort, so lifted keeps come first. */
  private static final Comparator<Fix> ORDER =
      Comparator.<Fix, Boolean>comparing(
              fix ->
                  fix.concessions().stream().anyMatch(each -> each.fact().kind() != Fact.Kind.KEEP))
          .thenComparing(
              fix -> fix.concessions().get(0).fact(),
              Comparator.comparing(Fact::kind)
                  .thenComparing(Fact::subject)
                  .thenComparing(Fact::index));

  private final Task task;
  private final GuardedFacts guarded;

  private FixFinder(Task task) {
    this.task = task;
    PbProblem pb =
        Projection.traced(Slicer.near(task.problem(), Integer.MAX_VALUE, task.stop()), task.stop());
    this.guarded =
        new GuardedFacts(
            pb,
            fact -> fact.kind().isWish() && !fact.isHypothetical(task.problem()),
            fact -> true,
            task.stop());
  }

  static Fixes find(Task task) {
    return new FixFinder(task).find(MAX_EXTENSIONS);
  }

  private Fixes find(int extensions) {
    List<List<Fact>> sets = new ArrayList<>();
    boolean smallest = true;
    try {
      addSmallest(sets);
    } catch (StopSignal.Stopped e) {
      task.stop().check();
      smallest = !sets.isEmpty();
      if (!smallest) {
        greedily().ifPresent(sets::add);
      }
    }
    List<Fix> confirmed = new ArrayList<>();
    List<List<Fact>> insufficient = new ArrayList<>();
    for (List<Fact> dropped : sets) {
      Task fixed = without(dropped);
      SolveResult result = FixEffort.solve(fixed);
      task.stop().check();
      if (result instanceof SolveResult.Solved solved) {
        confirmed.add(new Fix(concessions(dropped), fixed.document(), solved));
      } else if (result instanceof SolveResult.Impossible) {
        insufficient.add(dropped);
      }
    }
    confirmed.sort(ORDER);
    if (confirmed.isEmpty() && !insufficient.isEmpty() && extensions > 0) {
      return new Fixes(extend(insufficient.get(0), extensions - 1).stream().toList(), false);
    }
    boolean noneIsConfirmed = confirmed.isEmpty() && !sets.isEmpty();
    return new Fixes(confirmed, smallest && !noneIsConfirmed);
  }

  /** Giving up an entry can bring back a keep that it overrode, and then more has to go. */
  private Optional<Fix> extend(List<Fact> dropped, int extensions) {
    return new FixFinder(without(dropped))
        .find(extensions).found().stream()
            .findFirst()
            .map(
                further -> {
                  List<Concession> all = new ArrayList<>(concessions(dropped));
                  further.concessions().forEach(each -> all.add(each.restatedFor(task.document())));
                  return new Fix(all, further.fixed(), further.solution());
                });
  }

  private List<Concession> concessions(List<Fact> dropped) {
    return dropped.stream().map(fact -> Concession.givingUp(fact, task.document())).toList();
  }

  private void addSmallest(List<List<Fact>> sets) {
    WeightedSum.Builder losses = new WeightedSum.Builder();
    guarded.guards.values().forEach(guard -> losses.add(Lit.not(guard), BigInteger.ONE));
    while (sets.size() < MAX_FIXES) {
      List<Fact> dropped =
          Optimizer.minimum(guarded.pb, losses.build(), FixEffort.bounded(task))
              .map(guarded::unmet)
              .orElse(List.of());
      if (dropped.isEmpty() || (!sets.isEmpty() && dropped.size() > sets.get(0).size())) {
        return;
      }
      sets.add(dropped);
      guarded.pb.addClause(dropped.stream().mapToInt(guarded::guard).toArray());
    }
  }

  /** Keeps as many wishes as fit in easily. */
  private Optional<List<Fact>> greedily() {
    Engine engine = Engine.of(guarded.pb, task.stop());
    engine.limitWork(FixEffort.work(task));
    Set<Fact> kept = new HashSet<>();
    keepSome(List.copyOf(guarded.guards.keySet()), engine, kept);
    return Optional.of(List.copyOf(Sets.difference(guarded.guards.keySet(), kept)))
        .filter(dropped -> !dropped.isEmpty());
  }

  private void keepSome(List<Fact> wishes, Engine engine, Set<Fact> kept) {
    if (engine.isOutOfWork() || wishes.isEmpty()) {
      return;
    }
    if (engine.solve(wishes.stream().mapToInt(guarded::guard).toArray(), CONFLICTS_TO_FIT_IN)
        == Engine.Outcome.SATISFIED) {
      kept.addAll(wishes);
      wishes.forEach(wish -> engine.addClause(guarded.guard(wish)));
    } else if (wishes.size() > 1) {
      Lists.partition(wishes, (wishes.size() + 1) / 2)
          .forEach(half -> keepSome(half, engine, kept));
    }
  }

  /** The task for the request that the user would make after giving up some wishes. */
  private Task without(List<Fact> dropped) {
    return task.asking(Concession.applied(concessions(dropped), task.document()));
  }
}
