package org.lexcudf.cli.commands;

import java.util.List;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.Session;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.write.SolutionWriter;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.solve.SolveResult;

/** {@code lexcudf IN [OUT [CRITERIA]]}, the call that programs make. */
public final class SolveCommand {
  private SolveCommand() {}

  public static int run(Session session) {
    String output = session.arguments.output();
    if (session.arguments.criteria() == null
        && !session.arguments.has(Flag.OUTPUT)
        && Criteria.isPreset(output)) {
      String advice = "criteria come third, as in: lexcudf IN - " + output;
      session.terminal.warn(
          List.of("the answer goes to a file named \"" + output + "\"; " + advice));
    }
    Operations operations = Input.load(session);
    SolveResult result = operations.solve();
    if (result instanceof SolveResult.Unknown unknown) {
      return session.terminal.fail(unknown.cause());
    }

    String text;
    if (result instanceof SolveResult.Solved solved) {
      text =
          SolutionWriter.solution(
              operations.task().problem().universe(), solved.installation(), session.notes(solved));
    } else if (session.arguments.has(Flag.EMPTY_FAIL)) {
      session.fallBackOn("");
      session.terminal.say(
          String.join("\n", reason((SolveResult.Impossible) result, operations, session)));
      text = "";
    } else {
      session.fallBackOn(
          SolutionWriter.failure(List.of("No solution. The search for the reason was cut short.")));
      text = SolutionWriter.failure(reason((SolveResult.Impossible) result, operations, session));
    }
    session.answer(text);
    session.finished("write", text.length() + " bytes");
    return Exit.ANSWERED;
  }

  private static List<String> reason(
      SolveResult.Impossible proof, Operations operations, Session session) {
    return session.arguments.has(Flag.EXPLAIN)
        ? new RefutationText(operations.refute(proof)).lines()
        : new RefutationText(operations.refuteBriefly(proof)).briefLines();
  }
}
