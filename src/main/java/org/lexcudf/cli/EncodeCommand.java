package org.lexcudf.cli;

import org.lexcudf.base.Printable;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;

/** {@code lexcudf encode}. */
final class EncodeCommand {
  private EncodeCommand() {}

  static int run(Session session) {
    ExportFormat format = session.arguments.choice(Flag.FORMAT, ExportFormat.OPB);
    Operations operations = Input.load(session);
    String heading =
        format == ExportFormat.CUDF
            ? "# criteria: " + Printable.of(operations.task().criteria().text()) + "\n"
            : "";
    session.answer(heading + operations.encode(format));
    return Exit.ANSWERED;
  }
}
