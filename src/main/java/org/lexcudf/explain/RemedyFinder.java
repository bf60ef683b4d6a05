package org.lexcudf.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Fact;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.model.Requirement;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.Pipeline;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** Finds the smallest sets of request items and keeps whose loss makes a problem solvable. */
final class RemedyFinder {
  private static final int MAX_FIXES = 3;

  /** A fix needs a solution, but not the best one. */
  private static final int CONFLICTS_PER_SOLVE = 5000;

  private RemedyFinder() {}

  static List<ConfirmedRemedy> find(Task task) {
    Problem problem = task.problem();
    StopSignal stop = task.stop();
    PbProblem pb = Projection.traced(Slicer.near(problem, Integer.MAX_VALUE, stop), stop);
    GuardedFacts guarded =
        new GuardedFacts(pb, fact -> fact.kind().isWish() && fact.kind() != Fact.Kind.DEMAND, true);
    WeightedSum.Builder losses = new WeightedSum.Builder();
    guarded.guards.values().forEach(guard -> losses.add(Lit.not(guard), BigInteger.ONE));
    WeightedSum goal = losses.build();
    List<ConfirmedRemedy> fixes = new ArrayList<>();
    while (fixes.size() < MAX_FIXES) {
      Model best = Optimizer.minimum(guarded.pb, goal, stop).orElse(null);
      if (best == null) {
        break;
      }
      List<Fact> dropped =
          guarded.guards.keySet().stream()
              .filter(fact -> !best.isTrue(guarded.guard(fact)))
              .toList();
      if (!fixes.isEmpty() && dropped.size() > fixes.get(0).dropped().size()) {
        break;
      }
      fixes.add(confirm(problem, dropped, task.criteria(), stop));
      guarded.pb.addClause(dropped.stream().mapToInt(guarded::guard).toArray());
    }
    // Giving up what was asked for is the last resort, so lifted keeps come first.
    fixes.sort(
        Comparator.<ConfirmedRemedy, Boolean>comparing(
                fix -> fix.dropped().stream().anyMatch(fact -> fact.kind() != Fact.Kind.KEEP))
            .thenComparing(fix -> fix.dropped().get(0).kind())
            .thenComparing(fix -> fix.dropped().get(0).subject())
            .thenComparing(fix -> fix.dropped().get(0).index()));
    return fixes;
  }

  private static ConfirmedRemedy confirm(
      Problem problem, List<Fact> dropped, Criteria criteria, StopSignal stop) {
    Problem relaxed = without(problem, dropped);
    SolveResult answer =
        Pipeline.solve(
            relaxed,
            criteria,
            new StopSignal(stop).afterConflicts(CONFLICTS_PER_SOLVE),
            SolveListener.SILENT);
    if (answer instanceof SolveResult.Unknown) {
      answer = Pipeline.solve(relaxed, Criteria.NONE, stop, SolveListener.SILENT);
    }
    if (!(answer instanceof SolveResult.Solved solved)) {
      stop.check();
      throw new IllegalStateException("a fix does not work: " + answer);
    }
    return new ConfirmedRemedy(dropped, solved);
  }

  private static Problem without(Problem problem, List<Fact> dropped) {
    Request request = problem.request();
    return new Problem(
        problem.universe().withoutKeep(pkg -> dropped.contains(new Fact(Fact.Kind.KEEP, pkg, 0))),
        new Request(
            without(request.install(), Fact.Kind.INSTALL, dropped),
            without(request.remove(), Fact.Kind.REMOVE, dropped),
            without(request.upgrade(), Fact.Kind.UPGRADE, dropped)),
        problem.demands());
  }

  private static List<Requirement> without(
      List<Requirement> items, Fact.Kind kind, List<Fact> dropped) {
    return IntStream.range(0, items.size())
        .filter(index -> !dropped.contains(new Fact(kind, 0, index)))
        .mapToObj(items::get)
        .toList();
  }
}
