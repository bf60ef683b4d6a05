package org.lexcudf.explain.plan;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Measurer;
import org.lexcudf.criteria.Term;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** The best solution of another request, compared with a plan. */
public final class WhatIf {
  /** How the other request fares. */
  public enum Verdict {
    IMPOSSIBLE,
    WORSE,
    EQUAL,

    /** It allows what the plan's request did not, or changes what the criteria count. */
    BETTER,

    /** The search was cut short, here or for the plan. */
    UNKNOWN
  }

  /** A criterion that measures differently. */
  public record Difference(Term term, BigInteger from, BigInteger to) {
    public boolean isWorse() {
      return to.subtract(from).multiply(term.factor()).signum() > 0;
    }
  }

  private final Task task;
  private final SolveResult result;
  private final List<Difference> differences = new ArrayList<>();
  private final Verdict verdict;

  WhatIf(Plan plan, Request request) {
    SolveResult.Solved best = plan.solved();
    Task asked = plan.task().asking(request);
    // Regrets are measured from the plan's ideal point, or the two solutions could not be compared.
    task = best.criteria().hasRegrets() ? asked.with(best.criteria()) : asked;
    result = task.solve(SolveListener.SILENT);
    if (result instanceof SolveResult.Solved other
        && other.cutShort() == null
        && best.cutShort() == null) {
      verdict = compare(plan, other.criteria(), other.beforeSweep().installation());
    } else {
      verdict = result instanceof SolveResult.Impossible ? Verdict.IMPOSSIBLE : Verdict.UNKNOWN;
    }
  }

  /**
   * Each solution is measured by its own criteria, since their weights may depend on the request.
   * If the two requests have different criteria altogether, those of the other request measure
   * both.
   */
  private Verdict compare(Plan plan, Criteria criteria, Installation other) {
    Criteria planned = plan.solved().criteria();
    boolean areAlike =
        Lists.transform(planned.terms(), Term::criterion)
            .equals(Lists.transform(criteria.terms(), Term::criterion));
    List<BigInteger> from =
        new Measurer(plan.task().problem(), plan.solved().beforeSweep().installation())
            .measure(areAlike ? planned : criteria);
    List<BigInteger> to = new Measurer(task.problem(), other).measure(criteria);
    List<Term> terms = criteria.terms();
    for (int i = 0; i < terms.size(); i++) {
      if (!from.get(i).equals(to.get(i))) {
        differences.add(new Difference(terms.get(i), from.get(i), to.get(i)));
      }
    }
    int order = criteria.compare(from, to);
    if (order == 0) {
      return Verdict.EQUAL;
    }
    return order < 0 ? Verdict.WORSE : Verdict.BETTER;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The differences, in the order of the criteria. */
  public List<Difference> differences() {
    return differences;
  }

  /** The task for the other request. */
  public Task task() {
    return task;
  }

  /** Why the other request is impossible, or null if it is not known to be. */
  @Nullable Refutation refute() {
    return result instanceof SolveResult.Impossible proof ? Refutation.of(proof.refuted()) : null;
  }

  public Optional<SolveResult.Solved> solution() {
    return result instanceof SolveResult.Solved solved ? Optional.of(solved) : Optional.empty();
  }
}
