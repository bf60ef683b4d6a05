package org.lexcudf.optimize;

import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.pb.Bounds;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.OpbWriter;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Gives each level to a program that speaks the format of the pseudo-Boolean competition. Its model
 * is checked; its claim that no better one exists is believed unless a better one is known.
 */
final class ExternalStrategy implements Strategy {
  private final String command;

  ExternalStrategy(String command) {
    this.command = command;
  }

  @Override
  public void minimise(Run run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      Bracket bracket = run.open(level);
      if (!bracket.isClosed()) {
        solve(run, bracket);
      }
      Bounds.atMost(run.engine, level, bracket.upper());
      run.finishGoal();
    }
  }

  private void solve(Run run, Bracket bracket) {
    PbProblem problem = run.engine.export();
    ExternalProcess.Reply reply =
        ExternalProcess.run(
            command, OpbWriter.write(problem, bracket.objective, List.of()), run.stop);
    boolean optimal = reply.status().equals("OPTIMUM FOUND");
    if (!optimal && !reply.status().equals("SATISFIABLE")) {
      run.stop.check();
      throw fault(
          reply.status().isEmpty()
              ? "gave no answer" + reply.complaint()
              : "answered "
                  + Printable.quoted(reply.status())
                  + ", though the problem has a model");
    }
    int[] values =
        reply.literals().stream()
            .mapToInt(Integer::intValue)
            .filter(literal -> Lit.variable(literal) < problem.variableCount())
            .toArray();
    if (values.length == 0 || !run.engine.solve(values)) {
      throw fault("answered with values that are not a model");
    }
    Model model = run.engine.model();
    bracket.offer(model);
    if (!optimal) {
      run.stop.raise();
      run.stop.check();
    } else if (!bracket.objective.valueIn(model).equals(bracket.upper())) {
      throw fault("called a model optimal, though a better one is known");
    }
  }

  private InputException fault(String what) {
    return new InputException("the PB solver " + Printable.quoted(command) + " " + what);
  }
}
