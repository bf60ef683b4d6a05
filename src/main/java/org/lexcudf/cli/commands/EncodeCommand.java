package org.lexcudf.cli.commands;

import org.lexcudf.base.Printable;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.Session;
import org.lexcudf.operation.ExportFormat;
import org.lexcudf.operation.Operations;

/** {@code lexcudf encode}. */
public final class EncodeCommand {
  private EncodeCommand() {}

  public static int run(Session session) {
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
