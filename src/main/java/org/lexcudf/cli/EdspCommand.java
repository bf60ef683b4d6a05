package org.lexcudf.cli;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.lexcudf.apt.AptScenario;
import org.lexcudf.apt.AptSettings;
import org.lexcudf.apt.EdspWriter;
import org.lexcudf.base.Background;
import org.lexcudf.base.InputException;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.explain.Labels;
import org.lexcudf.explain.Refutation;
import org.lexcudf.model.Problem;
import org.lexcudf.solve.Answer;
import org.lexcudf.text.Limits;
import picocli.CommandLine.Command;

/** {@code lexcudf edsp}, which is what {@code lexcudf-apt} runs. */
@Command(
    name = EdspCommand.NAME,
    description = "Answers APT's scenario on stdin; this is lexcudf-apt.")
final class EdspCommand implements Job {
  static final String NAME = "edsp";

  private static final long PROGRESS_MILLIS = 1000;

  /** apt takes any other status for a crash, so even a failure is an answer. */
  @Override
  public int run(Session session) {
    String answer;
    try {
      answer = answer(session);
    } catch (InputException e) {
      answer = EdspWriter.error("bad-input", String.valueOf(e.getMessage()).lines().toList());
    } catch (OutOfMemoryError e) {
      answer = noAnswer(Answer.Cause.OUT_OF_MEMORY);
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
            Criteria.parse("-sum(removed,size),-nunsat[recommends,true]"); // loads the parser
            return AptSettings.ofSystem();
          }
        }.start("lexcudf-settings");
    AptScenario scenario = AptScenario.read(session.terminal.in(), "scenario");
    Problem problem = scenario.problem();
    session.finished("read", problem.universe().size() + " packages");
    String text = session.options.criteria != null ? session.options.criteria : scenario.criteria();
    Criteria criteria = Criteria.parse(text);
    session.terminal.warn(criteria.check(problem.universe().schema()));
    Answer answer;
    Ticker ticker =
        new Ticker(
            session,
            PROGRESS_MILLIS,
            (state, percentage) ->
                session.terminal.print(EdspWriter.progress(Instant.now(), percentage, state)));
    try (ticker) {
      answer = session.solve(new Task(problem, criteria, text));
    }
    if (answer instanceof Answer.Solved solved) {
      session.notes(solved);
      return EdspWriter.solution(scenario, solved.installation(), settings.join());
    } else if (answer instanceof Answer.Unknown unknown) {
      return noAnswer(unknown.cause());
    }
    return EdspWriter.error(
        "unsatisfiable",
        Refutation.of(problem, criteria, new Labels(problem.universe()), session.stop).lines());
  }

  private static String noAnswer(Answer.Cause cause) {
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
