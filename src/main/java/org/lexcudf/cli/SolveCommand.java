package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.SolutionWriter;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.solve.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexcudf IN [OUT [CRITERIA]]}, the call that programs make. */
@Command(
    name = "lexcudf",
    customSynopsis = {
      "lexcudf [OPTIONS] IN [OUT [CRITERIA]]",
      "       lexcudf [OPTIONS] COMMAND ..."
    },
    description = "Writes the best installation for a CUDF problem, or FAIL if there is none.",
    footer = {
      "",
      "Exit status: 0 answered (FAIL too), 1 the answer is no, 2 bad usage or input,",
      "3 out of time or memory with no answer, 4 internal error."
    })
final class SolveCommand implements Job {
  @Parameters(
      paramLabel = "IN OUT CRITERIA",
      hideParamSyntax = true,
      description =
          "The problem, where the answer goes, and what to optimise. A - is stdin or stdout. CRITERIA may begin with a minus.")
  List<String> positional = new ArrayList<>();

  @Option(names = "-i", paramLabel = "IN", description = "The problem, as mccs takes it.")
  @Nullable String namedInput;

  @Option(names = "--explain", description = "Give the full explanation and the fixes under FAIL.")
  boolean explain;

  @Override
  public int run(Session session) {
    Iterator<String> rest = positional.iterator();
    String namedOutput = session.options.output;
    String input = namedInput != null ? namedInput : rest.hasNext() ? rest.next() : Source.STANDARD;
    String output =
        namedOutput != null ? namedOutput : rest.hasNext() ? rest.next() : Source.STANDARD;
    String criteria = rest.hasNext() ? rest.next() : null;
    if (rest.hasNext()) {
      throw new InputException(
          "one argument too many: " + Printable.quoted(rest.next()) + "\nSee 'lexcudf --help'.");
    }
    session.options.output = output;
    Task task = session.load(input, criteria, Loader.Accepts.CUDF);

    Answer answer = session.solve(task);
    if (answer instanceof Answer.Unknown unknown) {
      return session.giveUp(unknown.cause());
    }
    String text =
        answer instanceof Answer.Solved solved
            ? SolutionWriter.solution(
                task.problem().universe(), solved.installation(), session.notes(solved))
            : SolutionWriter.failure(reason(task, session));
    session.answer(text);
    session.finished("write", text.length() + " bytes");
    return Exit.ANSWERED;
  }

  private List<String> reason(Task task, Session session) {
    Labels labels = new Labels(task.problem().universe());
    return explain
        ? Refutation.of(task.problem(), task.criteria(), labels, session.stop).lines()
        : Refutation.brief(task.problem(), labels, session.stop).briefLines();
  }
}
