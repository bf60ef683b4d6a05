package org.lexcudf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Stopped;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.edsp.EdspScenario;
import org.lexcudf.ecosystem.debian.edsp.EdspWriter;
import org.lexcudf.ecosystem.debian.settings.AptSettings;
import org.lexcudf.model.Universe;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.text.RefutationText;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.text.Limits;

/** {@code lexcudf edsp}, which is what {@code lexcudf-apt} runs. */
final class EdspCommand {

  private static final long PROGRESS_MILLIS = 1000;

  private EdspCommand() {}

  /** apt takes any other status for a crash, so even a failure is an answer. */
  static int run(Session session) {
    String answer;
    try {
      answer = answer(session);
    } catch (InputException e) {
      answer = EdspWriter.error("bad-input", String.valueOf(e.getMessage()).lines().toList());
    } catch (RuntimeException | OutOfMemoryError e) {
      String message = Failure.of(e).message();
      answer =
          Stopped.in(e) != null
              ? EdspWriter.error("no-answer", List.of("lexcudf: " + message))
              : EdspWriter.error("internal-error", List.of(message));
    }
    drain(session.terminal.in());
    session.answer(answer);
    return Exit.ANSWERED;
  }

  private static String answer(Session session) {
    // apt takes a while to write the scenario, which leaves time for what does not depend on it.
    Threads threads = session.searching.threads();
    Supplier<AptSettings> settings = threads.compute("lexcudf-settings", AptSettings::ofSystem);
    EdspScenario.Extent extent =
        session.arguments.has(Flag.CRITERIA)
            ? EdspScenario.Extent.WHOLE
            : EdspScenario.Extent.REACHABLE;
    Document scenario =
        EdspScenario.read(session.terminal.in(), "scenario", extent, settings, threads)
            .document(settings.get());
    session.terminal.warn(scenario.provenance().warnings());
    Universe universe = scenario.ecosystem().universe();
    universe.resolveAhead(threads);
    session.finished("read", universe.size() + " packages");
    Operations operations = session.operations(scenario, session.criteria());
    SolveResult answer;
    Ticker ticker =
        new Ticker(
            session,
            PROGRESS_MILLIS,
            (state, percentage) ->
                session.terminal.print(EdspWriter.progress(Instant.now(), percentage, state)));
    try (ticker) {
      answer = operations.solve();
    }
    if (answer instanceof SolveResult.Solved solved) {
      session.notes(solved);
      return EdspWriter.solution(scenario, solved.installation());
    } else if (answer instanceof SolveResult.Unknown unknown) {
      throw unknown.cause();
    }
    return EdspWriter.error(
        "unsatisfiable",
        new RefutationText(operations.refute((SolveResult.Impossible) answer)).lines());
  }

  /** apt writes the whole scenario before it reads anything, so it must not be left blocked. */
  private static void drain(InputStream input) {
    try {
      byte[] buffer = new byte[1 << 16];
      long left = Limits.DEFAULT.inputBytes();
      for (int count = 0; count >= 0 && left > 0; count = input.read(buffer)) {
        left -= count;
      }
    } catch (IOException e) {
      throw new InputException("cannot read the scenario: " + e.getMessage());
    }
  }
}
