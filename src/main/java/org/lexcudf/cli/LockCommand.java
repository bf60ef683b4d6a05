package org.lexcudf.cli;

import com.google.common.collect.Lists;
import java.util.List;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Plan;
import org.lexcudf.locking.Locking;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.Rendering;
import org.lexcudf.report.text.KeptBackText;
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
      report = render(locking, operations);
    }
    sayWarnings(locking, session);
    if (report.isYes()) {
      session.answer(report.json());
      return Exit.ANSWERED;
    }
    // Whatever goes to the output would be taken for the lock.
    session.terminal.printError(
        session.format == ReportFormat.JSON ? report.json() : report.text(Palette.NONE));
    return Exit.NO;
  }

  /** The lock or the reason why there is none, as the answer to a question of a batch. */
  static Rendering ask(Operations operations, Session session) {
    Locking locking = operations.lock();
    sayWarnings(locking, session);
    return render(locking, operations);
  }

  private static Rendering render(Locking locking, Operations operations) {
    return locking instanceof Locking.Locked locked
        ? Rendering.of(locked.lock())
        : Rendering.of(operations.refute(((Locking.Impossible) locking).proof()));
  }

  private static void sayWarnings(Locking locking, Session session) {
    if (locking instanceof Locking.Locked locked) {
      session.terminal.warn(locked.warnings());
      KeptBackText words = new KeptBackText(locked.task().document());
      Plan plan = Plan.of(locked.task(), locked.solved(), Criteria.NONE);
      session.terminal.warn(Lists.transform(plan.keptBack(), words::sentence));
      session.notes(locked.solved());
    }
  }
}
