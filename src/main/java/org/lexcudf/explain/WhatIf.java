package org.lexcudf.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Demand;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.solve.TermMeasure;

/** What it would cost to meet further demands, compared with the best solution without them. */
public final class WhatIf {
  /** How the demands fare. */
  public enum Verdict {
    IMPOSSIBLE,
    WORSE,
    EQUAL,
    /** The search was cut short, here or for the solution that it is compared with. */
    UNKNOWN
  }

  /** A criterion that measures differently. */
  public record Difference(Term term, BigInteger from, BigInteger to) {
    public boolean isWorse() {
      return to.subtract(from).multiply(term.factor()).signum() > 0;
    }
  }

  private final Task task;
  private final SolveResult answer;
  private final List<Difference> differences = new ArrayList<>();
  private Verdict verdict = Verdict.UNKNOWN;

  public WhatIf(Plan plan, List<Demand> demands) {
    SolveResult.Solved best = plan.solved();
    task = plan.task().with(plan.task().problem().with(demands));
    answer = task.solve(SolveListener.SILENT);
    if (answer instanceof SolveResult.Impossible) {
      verdict = Verdict.IMPOSSIBLE;
    } else if (answer instanceof SolveResult.Solved other
        && other.cutShort() == null
        && best.cutShort() == null) {
      compare(task.criteria(), best.measures().iterator(), other.measures().iterator());
    }
  }

  /** The demands that keep a name as it was at the start. */
  static List<Demand> leaveAlone(Universe universe, int name) {
    return universe.versionsOf(name).stream()
        .map(pkg -> new Demand(List.of(pkg), universe.isInstalled(pkg)))
        .toList();
  }

  private void compare(Criteria criteria, Iterator<TermMeasure> from, Iterator<TermMeasure> to) {
    verdict = Verdict.EQUAL;
    for (Criteria.Level level : criteria.levels()) {
      BigInteger loss = BigInteger.ZERO;
      for (Term term : level.terms()) {
        Difference difference = new Difference(term, from.next().value(), to.next().value());
        BigInteger rise = difference.to().subtract(difference.from()).multiply(term.factor());
        // A sum lets one term make up for another; a balance does not.
        loss =
            loss.add(
                level.combiner() == Criteria.Combiner.PLAIN ? rise : rise.max(BigInteger.ZERO));
        if (rise.signum() != 0) {
          differences.add(difference);
        }
      }
      verdict = loss.signum() > 0 ? Verdict.WORSE : verdict;
    }
  }

  public Verdict verdict() {
    return verdict;
  }

  /** In the order of the criteria. */
  public List<Difference> differences() {
    return differences;
  }

  /** The task with the demands. */
  public Task task() {
    return task;
  }

  public Optional<Installation> solution() {
    return answer instanceof SolveResult.Solved solved
        ? Optional.of(solved.installation())
        : Optional.empty();
  }
}
