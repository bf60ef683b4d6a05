package org.lexcudf.explain;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.criteria.Term;
import org.lexcudf.model.Demand;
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
    /** The demands widen what an ecosystem looks at, and so allow what was not possible before. */
    BETTER,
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
    task = plan.task().with(plan.task().problem().with(demands)).with(best.criteria());
    answer = task.solve(SolveListener.SILENT);
    if (answer instanceof SolveResult.Impossible) {
      verdict = Verdict.IMPOSSIBLE;
    } else if (answer instanceof SolveResult.Solved other
        && other.cutShort() == null
        && best.cutShort() == null) {
      compare(best.measures(), other.measures());
    }
  }

  /** The demands that keep a name as it was at the start. */
  static List<Demand> leaveAlone(Universe universe, int name) {
    return universe.versionsOf(name).stream()
        .map(pkg -> new Demand(List.of(pkg), universe.isInstalled(pkg)))
        .toList();
  }

  private void compare(List<TermMeasure> from, List<TermMeasure> to) {
    int order =
        task.criteria()
            .compare(
                Lists.transform(from, TermMeasure::value), Lists.transform(to, TermMeasure::value));
    verdict = order == 0 ? Verdict.EQUAL : order < 0 ? Verdict.WORSE : Verdict.BETTER;
    Streams.zip(
            from.stream(),
            to.stream(),
            (old, now) -> new Difference(old.term(), old.value(), now.value()))
        .filter(difference -> !difference.from().equals(difference.to()))
        .forEachOrdered(differences::add);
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

  public Optional<SolveResult.Solved> solution() {
    return answer instanceof SolveResult.Solved solved ? Optional.of(solved) : Optional.empty();
  }
}
