package org.lexcudf.cli;

import java.util.List;
import org.lexcudf.locking.Locking;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.Palette;

/** {@code lexcudf lock}. */
final class LockCommand {
  private LockCommand() {}

  /** The inputs that the output must not be. A new lock may take the place of the earlier one. */
  static List<String> protectedInputs(Arguments arguments) {
    List<String> inputs = arguments.inputs();
    String installed = arguments.value(Flag.INSTALLED);
    if (installed != null && InputFiles.isLock(installed)) {
      inputs.remove(installed);
    }
    return inputs;
  }

  static int run(Session session) {
    Operations operations = Input.load(session);
    Ticker progress = session.progressLine();
    Locking locking;
    Rendering report;
    try (progress) {
      locking = operations.lock();
      report =
          locking instanceof Locking.Locked locked
              ? Rendering.of(locked.lock())
              : Rendering.of(operations.refute(((Locking.Impossible) locking).proof()));
    }
    if (locking instanceof Locking.Locked locked) {
      session.terminal.warn(locked.warnings());
      session.notes(locked.solved());
      session.answer(report.json());
      return Exit.ANSWERED;
    }
    // Whatever goes to the output would be taken for the lock.
    session.terminal.printError(
        session.format == ReportFormat.JSON ? report.json() : report.text(Palette.NONE));
    return Exit.NO;
  }
}
