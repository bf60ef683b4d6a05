package org.lexcudf.explain;

import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;

/** A solution, with why it makes each change. */
public record Plan(Task task, SolveResult.Solved solved, Causes causes) {
  public static Plan of(Task task, SolveResult.Solved solved) {
    return new Plan(
        task, solved, new Causes(task.problem(), task.criteria(), solved.installation()));
  }
}
