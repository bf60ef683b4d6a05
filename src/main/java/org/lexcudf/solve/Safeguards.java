package org.lexcudf.solve;

import java.util.List;
import org.lexcudf.ecosystem.SavingWorkaround;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Demand;

/** Refuses a plan that loses what one of the policy's {@link SavingWorkaround}s would keep. */
final class Safeguards {
  private Safeguards() {}

  /**
   * Returns the plan, or else what came of the request with safeguards. If the review is cut short
   * there is no answer, since the plan might be one to refuse.
   */
  static SolveResult review(Task task, SolveResult.Solved plan) {
    List<Demand> most = List.of();
    for (SavingWorkaround workaround :
        task.document().interpretation().workarounds().againstLosses(plan.installation())) {
      Task attempt =
          Task.of(workaround.document(), workaround.keepingCriteria(), task.options(), task.stop());
      SolveResult tried = attempt.solve(SolveListener.SILENT);
      if (tried instanceof SolveResult.Unknown) {
        return tried;
      } else if (tried instanceof SolveResult.Solved solved && solved.cutShort() != null) {
        return new SolveResult.Unknown(solved.cutShort());
      }
      Installation saved = tried.solution();
      List<Demand> safeguards =
          saved == null ? List.of() : workaround.safeguards(plan.installation(), saved);
      if (safeguards.size() > most.size()) {
        most = safeguards;
      }
    }
    if (most.isEmpty()) {
      return plan;
    }
    Task guarded = task.asking(task.document().request().demanding(most));
    SolveResult result = new Pipeline(guarded, SolveListener.SILENT).solve();
    // If all can be kept without the setting, the plan has reasons of its own to lose some.
    return result instanceof SolveResult.Solved ? plan : result;
  }
}
