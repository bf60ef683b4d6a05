package org.lexcudf.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.model.Change;
import org.lexcudf.model.Item;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Request;
import org.lexcudf.optimize.Optimizer;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Fact;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slicer;
import org.lexcudf.solve.Answer;
import org.lexcudf.solve.Pipeline;
import org.lexcudf.solve.SolveListener;

/** Finds the smallest sets of request items and keeps whose loss makes a problem solvable. */
final class FixFinder {
  private static final int MAX_FIXES = 3;
  private static final int WISHES_NAMED = 6;

  /** A fix needs a solution, but not the best one. */
  private static final int CONFLICTS_PER_SOLVE = 5000;

  private FixFinder() {}

  static List<Fix> find(Problem problem, Criteria criteria, Labels labels, StopSignal stop) {
    PbProblem pb = Projection.traced(Slicer.near(problem, Integer.MAX_VALUE, stop), stop);
    GuardedFacts guarded =
        new GuardedFacts(pb, fact -> fact.kind().isWish() && fact.kind() != Fact.Kind.DEMAND, true);
    WeightedSum.Builder losses = new WeightedSum.Builder();
    guarded.guards.values().forEach(guard -> losses.add(Lit.not(guard), BigInteger.ONE));
    WeightedSum goal = losses.build();
    List<Fix> fixes = new ArrayList<>();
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
      fixes.add(confirm(problem, dropped, criteria, labels, stop));
      guarded.pb.addClause(dropped.stream().mapToInt(guarded::guard).toArray());
    }
    // Giving up what was asked for is the last resort, so lifted keeps come first.
    fixes.sort(
        Comparator.<Fix, Boolean>comparing(
                fix -> fix.dropped().stream().anyMatch(fact -> fact.kind() != Fact.Kind.KEEP))
            .thenComparing(Fix::description));
    return fixes;
  }

  private static Fix confirm(
      Problem problem, List<Fact> dropped, Criteria criteria, Labels labels, StopSignal stop) {
    Problem relaxed = without(problem, dropped);
    Answer answer =
        Pipeline.solve(
            relaxed,
            criteria,
            new StopSignal(stop).afterConflicts(CONFLICTS_PER_SOLVE),
            SolveListener.SILENT);
    if (answer instanceof Answer.Unknown) {
      answer = Pipeline.solve(relaxed, Criteria.NONE, stop, SolveListener.SILENT);
    }
    if (!(answer instanceof Answer.Solved solved)) {
      stop.check();
      throw new IllegalStateException("a fix does not work: " + answer);
    }
    String steps =
        Labels.shortened(
            dropped.stream().map(fact -> describe(fact, problem, labels)).toList(),
            WISHES_NAMED,
            " and ");
    String description = steps.substring(0, 1).toUpperCase(Locale.ROOT) + steps.substring(1);
    return new Fix(
        dropped, description, solved, Change.between(problem.universe(), solved.installation()));
  }

  private static String describe(Fact fact, Problem problem, Labels labels) {
    if (fact.kind() == Fact.Kind.KEEP) {
      return "lift \"" + labels.keep(fact.subject()) + "\" from " + labels.pkg(fact.subject());
    }
    return "drop \""
        + fact.kind()
        + ": "
        + labels.clause(fact.items(problem))
        + "\" from the request";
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

  private static List<Item> without(List<Item> items, Fact.Kind kind, List<Fact> dropped) {
    return IntStream.range(0, items.size())
        .filter(index -> !dropped.contains(new Fact(kind, 0, index)))
        .mapToObj(items::get)
        .toList();
  }
}
