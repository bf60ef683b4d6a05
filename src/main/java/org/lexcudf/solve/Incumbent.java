package org.lexcudf.solve;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.base.work.Threads;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Fault;
import org.lexcudf.model.Installation;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.project.Projection;
import org.lexcudf.slice.Slice;
import org.lexcudf.verify.Verifier;

/** The best solution so far. It stays a model, since most are replaced before anyone looks. */
public record Incumbent(
    Slice slice,
    Criteria criteria,
    List<List<WeightedSum>> costs,
    SearchProgress progress,
    Threads threads) {
  /** How many levels of the criteria, from the first, it is known to be optimal for. */
  public int provenLevels() {
    int proven = progress.proven();
    while (proven < costs.size()
        && criteria.levels().get(proven).combiner() == Criteria.Combiner.PLAIN
        && cost(proven).compareTo(leastCost(proven)) <= 0) {
      proven++;
    }
    return proven;
  }

  /** A lower bound on a plain level's cost, among the solutions optimal for the levels before. */
  private BigInteger leastCost(int level) {
    BigInteger least = costs.get(level).get(0).offset();
    BigInteger bound = progress.bound();
    return level == progress.proven() && bound != null ? least.max(bound) : least;
  }

  /** Compares by the costs, and then by what is proven. Each level must have a single cost. */
  boolean isNoWorseThan(Incumbent other) {
    for (int level = 0; level < costs.size(); level++) {
      int order = cost(level).compareTo(other.cost(level));
      if (order != 0) {
        return order < 0;
      }
    }
    return provenLevels() >= other.provenLevels();
  }

  private BigInteger cost(int level) {
    return costs.get(level).get(0).valueIn(progress.best());
  }

  /** Measures the solution, without checking it. */
  public List<TermMeasure> measures() {
    return measures(new Measurer(slice.problem(), Projection.decode(slice, progress.best())));
  }

  /**
   * Checks the solution against the unsliced problem, and its measures against the objectives.
   *
   * @param cause why the solve ended, which counts only if some criterion is not proven
   * @throws IllegalStateException if either check fails
   */
  public SolveResult.Solved verified(Stopped cause) {
    Installation solution = Projection.decode(slice, progress.best());
    List<Fault> faults = Verifier.faults(slice.problem(), solution, threads);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the solution fails its check: " + faults.get(0));
    }
    List<TermMeasure> measures = measures(new Measurer(slice.problem(), solution));
    List<Integer> degrees =
        Lists.transform(slice.problem().preferences(), each -> each.degree(solution::contains));
    Stopped cutShort = provenLevels() == costs.size() ? null : cause;
    return new SolveResult.Solved(
        solution, criteria, measures, List.copyOf(degrees), cutShort, List.of(), List.of());
  }

  private List<TermMeasure> measures(Measurer measurer) {
    List<TermMeasure> measures = new ArrayList<>();
    int provenLevels = provenLevels();
    for (int index = 0; index < costs.size(); index++) {
      Criteria.Level level = criteria.levels().get(index);
      for (int i = 0; i < level.costs().size(); i++) {
        BigInteger total = BigInteger.ZERO;
        for (Term term : level.costs().get(i).terms()) {
          BigInteger value = measurer.measure(term.quantity());
          total = total.add(value.multiply(term.factor()));
          boolean proven = index < provenLevels;
          measures.add(new TermMeasure(term, level, value, proven, proven ? null : bound(index)));
        }
        if (!total.equals(costs.get(index).get(i).valueIn(progress.best()))) {
          throw new IllegalStateException(
              "level " + (index + 1) + " does not measure what was optimised");
        }
      }
    }
    return measures;
  }

  /** Only a level of a single term has a bound on that term. */
  private @Nullable BigInteger bound(int index) {
    List<Term> terms = criteria.levels().get(index).terms();
    if (criteria.levels().get(index).combiner() != Criteria.Combiner.PLAIN
        || terms.size() > 1
        || terms.get(0).factor().signum() == 0) {
      return null;
    }
    return leastCost(index).divide(terms.get(0).factor());
  }
}
