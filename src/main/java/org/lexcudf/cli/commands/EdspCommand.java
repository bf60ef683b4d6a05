package org.lexcudf.cli.commands;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.Failure;
import org.lexcudf.cli.process.Session;
import org.lexcudf.cli.process.Ticker;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.detect.Ecosystems;
import org.lexcudf.model.Universe;
import org.lexcudf.operation.Operations;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.text.Limits;

/** {@code lexcudf edsp}, which is what {@code lexcudf-apt} runs. */
public final class EdspCommand {

  private static final long PROGRESS_MILLIS = 1000;

  private EdspCommand() {}

  /** apt takes any other status for a crash, so even a failure is an answer. */
  public static int run(Session session) {
    String answer;
    try {
      answer = answer(session);
    } catch (InputException e) {
      answer = Ecosystems.APT.error("bad-input", String.valueOf(e.getMessage()).lines().toList());
    } catch (RuntimeException | OutOfMemoryError e) {
      String message = Failure.of(e).message();
      answer =
          Stopped.in(e) != null
              ? Ecosystems.APT.error("no-answer", List.of("lexcudf: " + message))
              : Ecosystems.APT.error("internal-error", List.of(message));
    }
    drain(session.terminal.in());
    session.answer(answer);
    return Exit.ANSWERED;
  }

  private static String answer(Session session) {
    Threads threads = session.searching.threads();
    Document scenario =
        Ecosystems.APT.read(session.terminal.in(), session.arguments.has(Flag.CRITERIA), threads);
    session.terminal.warn(scenario.provenance().warnings());
    Universe universe = scenario.ecosystem().universe();
    universe.resolveAhead(threads);
    session.finished("read", universe.size() + " packages");
    Operations operations = session.operations(scenario, session.criteria());
    SolveResult answer;
    ObjIntConsumer<String> display =
        (state, percentage) ->
            session.terminal.print(Ecosystems.APT.progress(Instant.now(), percentage, state));
    Ticker ticker = new Ticker(session, PROGRESS_MILLIS, display, () -> {});
    try (ticker) {
      answer = operations.solve();
    }
    if (answer instanceof SolveResult.Solved solved) {
      session.notes(solved);
      return Ecosystems.APT.solution(scenario, solved.installation());
    } else if (answer instanceof SolveResult.Unknown unknown) {
      throw unknown.cause();
    }
    return Ecosystems.APT.error(
        "unsatisfiable",
        new RefutationText(operations.refute((SolveResult.Impossible) answer)).lines());
  }

  /** apt writes the whole scenario before it reads anything, so it must not be left blocked. */
  private static void drain(InputStream input) {
    try {
      ByteStreams.exhaust(ByteStreams.limit(input, Limits.DEFAULT.inputBytes()));
    } catch (IOException e) {
      throw new InputException("cannot read the scenario: " + e.getMessage());
    }
  }
}
