package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.lexcudf.base.Background;
import org.lexcudf.base.InputException;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.debian.AptScenario;
import org.lexcudf.ecosystem.debian.AptSettings;
import org.lexcudf.ecosystem.debian.EdspWriter;
import org.lexcudf.operation.Operations;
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
    } catch (StopSignal.Stopped e) {
      answer = noAnswer(SolveResult.Cause.STOPPED);
    } catch (OutOfMemoryError e) {
      answer = noAnswer(SolveResult.Cause.OUT_OF_MEMORY);
    } catch (RuntimeException e) {
      answer = EdspWriter.error("internal-error", List.of(Main.internalError(e)));
    }
    drain(session.terminal.in());
    session.answer(answer);
    return Exit.ANSWERED;
  }

  private static String answer(Session session) {
    // apt takes a while to write the scenario, which leaves time for what does not depend on it.
    Background<AptSettings> settings =
        new Background<AptSettings>() {
          @Override
          protected AptSettings compute() {

            return AptSettings.ofSystem();
          }
        }.start("lexcudf-settings");
    AptScenario scenario =
        AptScenario.read(
            session.terminal.in(),
            "scenario",
            session.arguments.has(Flag.CRITERIA),
            settings::join);
    Document document = scenario.document();
    document.problem().universe().fields().prepareAll();
    session.finished("read", document.problem().universe().size() + " packages");
    String text =
        requireNonNullElse(session.arguments.criteria(), document.ecosystem().defaultCriteria());
    Operations operations = Input.of(document, Criteria.parse(text), session);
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
      return noAnswer(unknown.cause());
    }
    return EdspWriter.error("unsatisfiable", operations.refute().lines());
  }

  private static String noAnswer(SolveResult.Cause cause) {
    return EdspWriter.error("no-answer", List.of("lexcudf: " + Session.noAnswer(cause)));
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
