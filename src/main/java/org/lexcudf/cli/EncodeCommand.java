package org.lexcudf.cli;

import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfWriter;
import org.lexcudf.solve.Export;
import org.lexcudf.solve.Task;

/** {@code lexcudf encode}. */
final class EncodeCommand {
  /** What to write. */
  enum Format {
    OPB,
    WCNF,
    CUDF
  }

  private EncodeCommand() {}

  static int run(Session session) {
    Format format = session.arguments.choice(Flag.FORMAT, Format.OPB);
    Input input = Input.load(session);
    Task task = input.task();
    session.answer(
        switch (format) {
          case OPB -> new Export(task.problem(), task.criteria(), session.stop).opb();
          case WCNF -> new Export(task.problem(), task.criteria(), session.stop).wcnf();
          case CUDF ->
              "# criteria: "
                  + Printable.of(input.criteriaText())
                  + "\n"
                  + CudfWriter.write(task.problem());
        });
    return Exit.ANSWERED;
  }
}
