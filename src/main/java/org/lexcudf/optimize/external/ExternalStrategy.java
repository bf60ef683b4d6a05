package org.lexcudf.optimize.external;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;
import org.lexcudf.pb.format.OpbWriter;

/**
 * Gives each level to a program that speaks the format of the pseudo-Boolean competition. Its model
 * is checked; its claim that no better one exists is believed unless a better one is known.
 */
public record ExternalStrategy(String command) implements Strategy {
  @Override
  public void minimise(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      ObjectiveBounds bounds = run.open(level);
      if (!bounds.isClosed()) {
        solve(run, bounds);
      }
      Bounds.atMost(run.engine, level, bounds.upper());
      run.finishGoal();
    }
  }

  private void solve(LexicographicRun run, ObjectiveBounds bounds) {
    PbProblem problem = run.engine.export();
    ExternalProcess.Reply reply =
        ExternalProcess.run(
            command, OpbWriter.write(problem, bounds.objective, List.of()), run.stop);
    boolean optimal = reply.status().equals("OPTIMUM FOUND");
    if (!optimal && !reply.status().equals("SATISFIABLE")) {
      run.stop.check();
      String said =
          "answered " + Printable.quoted(reply.status()) + ", though the problem has a model";
      throw fault(reply.status().isEmpty() ? "gave no answer" + reply.complaint() : said);
    }
    int end = Lit.of(problem.variableCount());
    int[] values = reply.literals().where(each -> each >= Lit.of(1) && each < end).toArray();
    if (values.length == 0 || !run.engine.solve(values)) {
      throw fault("answered with values that are not a model");
    }
    Model model = run.engine.model();
    bounds.offer(model);
    if (!optimal) {
      // The solver gave up, so the run ends with its best model, as after a timeout.
      run.stop.raise();
      run.stop.check();
    } else if (!bounds.objective.valueIn(model).equals(bounds.upper())) {
      throw fault("called a model optimal, though a better one is known");
    }
  }

  private InputException fault(String what) {
    return new InputException("the PB solver " + Printable.quoted(command) + " " + what);
  }
}
