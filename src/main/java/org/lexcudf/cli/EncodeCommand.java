package org.lexcudf.cli;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfWriter;
import org.lexcudf.solve.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lexcudf encode}. */
@Command(name = "encode", description = "Writes the problem as OPB, WCNF or CUDF.")
final class EncodeCommand implements Job {
  /** What to write. */
  enum Format {
    OPB,
    WCNF,
    CUDF
  }

  @Parameters(index = "0", paramLabel = "IN", description = "The problem, or - for stdin.")
  String input = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "CRITERIA",
      description = "What the objective measures.")
  @Nullable String criteria;

  @Option(
      names = "--format",
      paramLabel = "opb|wcnf|cudf",
      description = "The format (default: opb).")
  Format format = Format.OPB;

  @Override
  public int run(Session session) {
    Task task = session.load(input, criteria, Loader.Accepts.SCENARIO_OR_LIST);
    session.answer(
        switch (format) {
          case OPB -> new Export(task.problem(), task.criteria(), session.stop).opb();
          case WCNF -> new Export(task.problem(), task.criteria(), session.stop).wcnf();
          case CUDF ->
              "# criteria: "
                  + Printable.of(task.criteriaText())
                  + "\n"
                  + CudfWriter.write(task.problem());
        });
    return Exit.ANSWERED;
  }
}
