package org.lexcudf.report;

import java.util.Comparator;
import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Causes;
import org.lexcudf.explain.Graph;
import org.lexcudf.explain.Labels;
import org.lexcudf.model.Change;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Answer;

/** A solution with what people want to know about it. */
public record Plan(Answer.Solved solved, Causes causes, Labels labels) {
  public static Plan of(Problem problem, Criteria criteria, Answer.Solved solved, Labels labels) {
    return new Plan(solved, new Causes(problem, criteria, solved.installation(), labels), labels);
  }

  /** By kind, then by name. */
  List<Change> changes() {
    return causes.changes().stream()
        .sorted(
            Comparator.comparing(Change::kind).thenComparing(change -> labels.name(change.name())))
        .toList();
  }

  String headline() {
    String summary =
        causes.changes().isEmpty() ? "Nothing to change" : Change.summary(causes.changes());
    return summary
        + (solved.cutShort() == null
            ? "."
            : ". The search was cut short, so there may be a better plan.");
  }

  public Graph graph() {
    return causes.graph(changes().stream().map(Change::name).toList());
  }
}
