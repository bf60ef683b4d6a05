package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import org.lexcudf.base.Printable;
import org.lexcudf.operation.Operations;

/** {@code lexcudf encode}. */
final class EncodeCommand {
  private EncodeCommand() {}

  static int run(Session session) {
    Operations.Encoding encoding = session.arguments.choice(Flag.FORMAT, Operations.Encoding.OPB);
    Operations operations = Input.load(session);
    String text =
        requireNonNullElse(
            session.arguments.criteria(), operations.document().ecosystem().defaultCriteria());
    String criteria =
        encoding == Operations.Encoding.CUDF ? "# criteria: " + Printable.of(text) + "\n" : "";
    session.answer(criteria + operations.encode(encoding));
    return Exit.ANSWERED;
  }
}
