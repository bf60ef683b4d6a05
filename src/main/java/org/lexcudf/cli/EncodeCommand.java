package org.lexcudf.cli;

import org.lexcudf.base.Printable;
import org.lexcudf.operation.Operations;

/** {@code lexcudf encode}. */
final class EncodeCommand {
  private EncodeCommand() {}

  static int run(Session session) {
    Operations.Encoding encoding = session.arguments.choice(Flag.FORMAT, Operations.Encoding.OPB);
    Input input = Input.load(session);
    String criteria =
        encoding == Operations.Encoding.CUDF
            ? "# criteria: " + Printable.of(input.criteriaText()) + "\n"
            : "";
    session.answer(criteria + input.operations().encode(encoding));
    return Exit.ANSWERED;
  }
}
