package org.lexcudf.cli;

import java.util.List;
import org.lexcudf.cudf.SolutionWriter;
import org.lexcudf.explain.Refutation;
import org.lexcudf.report.RefutationText;
import org.lexcudf.solve.SolveResult;

/** {@code lexcudf IN [OUT [CRITERIA]]}, the call that programs make. */
final class SolveCommand {
  private SolveCommand() {}

  static int run(Session session) {
    Input input = Input.load(session);
    SolveResult result = session.solve(input.task());
    if (result instanceof SolveResult.Unknown unknown) {
      return session.terminal.giveUp(unknown.cause());
    }
    String text =
        result instanceof SolveResult.Solved solved
            ? SolutionWriter.solution(
                input.task().problem().universe(), solved.installation(), session.notes(solved))
            : SolutionWriter.failure(reason(input, session));
    session.answer(text);
    session.finished("write", text.length() + " bytes");
    return Exit.ANSWERED;
  }

  private static List<String> reason(Input input, Session session) {
    return session.arguments.has(Flag.EXPLAIN)
        ? new RefutationText(Refutation.of(input.task()), input.labels()).lines()
        : new RefutationText(Refutation.brief(input.task().problem(), session.stop), input.labels())
            .briefLines();
  }
}
