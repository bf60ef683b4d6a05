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
import java.util.stream.IntStream;
import org.lexcudf.base.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/**
 * Finds the smallest sets of request items and keeps whose loss makes a problem solvable. Each part
 * has a fixed effort, counted so that every run takes the same course.
 */
final class RemedyFinder {
  private static final int MAX_REMEDIES = 3;
  private static final int CONFLICTS = 5000;
  private static final int CONFLICTS_TO_FIT_IN = 200;
  private static final long BASE_WORK = 3_000_000;
  private static final long WORK_PER_PACKAGE = 200;

  /** Giving up what was asked for is the last resort, so lifted keeps come first. */
  private static final Comparator<ConfirmedRemedy> ORDER =
      Comparator.<ConfirmedRemedy, Boolean>comparing(
              remedy -> remedy.dropped().stream().anyMatch(fact -> fact.kind() != Fact.Kind.KEEP))
          .thenComparing(
              remedy -> remedy.dropped().get(0),
              Comparator.comparing(Fact::kind)
                  .thenComparing(Fact::subject)
                  .thenComparing(Fact::index));

  private final Task task;
  private final GuardedFacts guarded;
  private final long work;

  private RemedyFinder(Task task) {
    this.task = task;
    PbProblem pb =
        Projection.traced(Slicer.near(task.problem(), Integer.MAX_VALUE, task.stop()), task.stop());
    this.guarded =
        new GuardedFacts(
            pb, fact -> fact.kind().isWish() && fact.kind() != Fact.Kind.DEMAND, true, task.stop());
    this.work = BASE_WORK + WORK_PER_PACKAGE * task.problem().universe().size();
  }

  static Remedies find(Task task) {
    return new RemedyFinder(task).find();
  }

  private Remedies find() {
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
    List<ConfirmedRemedy> confirmed =
        sets.stream().flatMap(dropped -> confirm(dropped).stream()).sorted(ORDER).toList();
    return new Remedies(confirmed, smallest && confirmed.isEmpty() == sets.isEmpty());
  }

  private StopSignal bounded() {
    return new StopSignal(task.stop()).afterConflicts(CONFLICTS).afterWork(work);
  }

  private void addSmallest(List<List<Fact>> sets) {
    WeightedSum.Builder losses = new WeightedSum.Builder();
    guarded.guards.values().forEach(guard -> losses.add(Lit.not(guard), BigInteger.ONE));
    while (sets.size() < MAX_REMEDIES) {
      List<Fact> dropped =
          Optimizer.minimum(guarded.pb, losses.build(), bounded())
              .map(this::unmet)
              .orElse(List.of());
      if (dropped.isEmpty() || (!sets.isEmpty() && dropped.size() > sets.get(0).size())) {
        return;
      }
      sets.add(dropped);
      guarded.pb.addClause(dropped.stream().mapToInt(guarded::guard).toArray());
    }
  }

  private List<Fact> unmet(Model model) {
    return guarded.guards.keySet().stream()
        .filter(fact -> !model.isTrue(guarded.guard(fact)))
        .toList();
  }

  /** Keeps as many wishes as fit in easily. */
  private Optional<List<Fact>> greedily() {
    Engine engine = Engine.of(guarded.pb, task.stop());
    engine.limitWork(work);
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

  /** A remedy needs a solution, but not the best one. A second thread would make that vary. */
  private Optional<ConfirmedRemedy> confirm(List<Fact> dropped) {
    SearchOptions alone = task.options().withThreads(1).withExternalSolver(null);
    SolveResult result =
        new Task(without(new HashSet<>(dropped)), task.criteria(), alone, bounded())
            .solve(SolveListener.SILENT);
    task.stop().check();
    return result instanceof SolveResult.Solved solved
        ? Optional.of(new ConfirmedRemedy(dropped, solved))
        : Optional.empty();
  }

  private Problem without(Set<Fact> dropped) {
    Problem problem = task.problem();
    Request request = problem.request();
    return new Problem(
        problem.universe().withoutKeep(pkg -> dropped.contains(new Fact(Fact.Kind.KEEP, pkg, 0))),
        new Request(
            without(request.install(), Fact.Kind.INSTALL, dropped),
            without(request.remove(), Fact.Kind.REMOVE, dropped),
            without(request.upgrade(), Fact.Kind.UPGRADE, dropped)),
        problem.demands(),
        without(problem.preferences(), Fact.Kind.PREFER, dropped));
  }

  private static <T> List<T> without(List<T> entries, Fact.Kind kind, Set<Fact> dropped) {
    return IntStream.range(0, entries.size())
        .filter(index -> !dropped.contains(new Fact(kind, 0, index)))
        .mapToObj(entries::get)
        .toList();
  }
}
