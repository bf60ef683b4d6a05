package org.lexcudf.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.optimize.multi.ParetoFront;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.slice.Slicer;

/**
 * The Pareto front of a problem: a verified solution for each point, in order of the first cost.
 *
 * @param cutShort null if no point is missing; then an empty front means that there is no solution
 */
public record Front(
    List<Criteria.Cost> costs, List<SolveResult.Solved> points, @Nullable Stopped cutShort) {

  /**
   * Finds the front of two or three criteria.
   *
   * @param breakTies whether to choose, of the solutions for a point, the one that a person expects
   */
  public static Front of(Task task, boolean breakTies, SolveListener listener) {
    List<Criteria.Cost> costs = task.criteria().costs();
    if (costs.size() < 2 || costs.size() > 3) {
      throw new InputException(
          "a front needs two or three criteria, but there "
              + (costs.size() == 1 ? "is 1" : "are " + costs.size()));
    }
    List<SolveResult.Solved> points = new ArrayList<>();
    Stopped cutShort = Stopped.during(() -> findPoints(task, breakTies, listener, points));
    Front front = new Front(costs, points, cutShort);
    points.sort(
        Comparator.comparing(
            point -> front.values(point, true).toArray(BigInteger[]::new), Arrays::compare));
    return front;
  }

  private static void findPoints(
      Task task, boolean breakTies, SolveListener listener, List<SolveResult.Solved> points) {
    Criteria criteria = task.criteria();
    Slice slice = Slicer.slice(task.problem(), criteria, task.stop());
    Projection projection = Projection.of(slice, criteria, task.stop());
    ParetoFront.list(
        projection.pb(),
        projection.costs().stream().flatMap(List::stream).toList(),
        breakTies ? projection.hints() : null,
        task.stop(),
        model -> {
          SearchProgress proven = new SearchProgress(model, criteria.levels().size(), null);
          Incumbent point =
              new Incumbent(slice, criteria, projection.costs(), proven, task.options().threads());
          points.add(point.verified(Stopped.BY_SIGNAL));
          listener.progressed(point);
          listener.counted(points.size(), 0);
        });
  }

  /** A point's value for each cost: the measure of a single criterion, or the total of a sum. */
  public List<BigInteger> values(SolveResult.Solved point) {
    return values(point, false);
  }

  private List<BigInteger> values(SolveResult.Solved point, boolean signed) {
    Iterator<TermMeasure> measures = point.measures().iterator();
    List<BigInteger> values = new ArrayList<>();
    for (Criteria.Cost cost : costs) {
      BigInteger total = BigInteger.ZERO;
      for (Term term : cost.terms()) {
        BigInteger factor = signed || cost.terms().size() > 1 ? term.factor() : BigInteger.ONE;
        total = total.add(measures.next().value().multiply(factor));
      }
      values.add(total);
    }
    return values;
  }
}
