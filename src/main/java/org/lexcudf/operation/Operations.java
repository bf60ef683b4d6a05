package org.lexcudf.operation;

import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.Relaxation;
import org.lexcudf.explain.Refutation;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.report.Labels;
import org.lexcudf.report.RefutationText;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** The questions about a document, with their answers in words. */
public record Operations(Document document, Task task) {
  private static final int ADVICE_CONFLICTS = 5000;

  public Labels labels() {
    return new Labels(document.ecosystem());
  }

  /** Why there is no solution, with the fixes and the ecosystem's advice. */
  public RefutationText refute() {
    return new RefutationText(Refutation.of(task), labels(), advice());
  }

  private List<String> advice() {
    List<String> advice = new ArrayList<>();
    for (Relaxation relaxation : document.ecosystem().relaxations()) {
      if (!task.stop().isRaised() && (advice.isEmpty() || !relaxation.isLastResort())) {
        Task relaxed =
            new Task(
                relaxation.problem(),
                Criteria.parse(relaxation.criteria()),
                SearchOptions.DEFAULT.withThreads(1),
                new StopSignal(task.stop()).afterConflicts(ADVICE_CONFLICTS));
        if (relaxed.solve(SolveListener.SILENT) instanceof SolveResult.Solved solved) {
          advice.add(relaxation.advice(solved.installation()));
        }
      }
    }
    return advice;
  }
}
