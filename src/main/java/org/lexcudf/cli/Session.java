package org.lexcudf.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.report.Palette;
import org.lexcudf.solve.Answer;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.Pipeline;
import org.lexcudf.solve.Score;
import org.lexcudf.solve.SolveListener;

/** What one invocation's commands share: the streams, the options, and the clock. */
final class Session implements SolveListener {
  private static final long PROGRESS_MILLIS = 250;
  private static final int PROGRESS_WIDTH = 79;
  private static final String ERASE_LINE = "\r\u001b[K";

  final Terminal terminal;
  final CommonOptions options;
  final StopSignal stop = new StopSignal();
  private long stageStart = System.nanoTime();
  private boolean hasAnswer;
  private volatile @Nullable Incumbent incumbent;

  Session(Terminal terminal, CommonOptions options) {
    this.terminal = terminal;
    this.options = options;
  }

  Task load(String input, @Nullable String criteria, Loader.Accepts accepts) {
    return new Loader(this).load(input, criteria, accepts);
  }

  /** Solves for a person, who gets a progress line on a terminal. */
  Answer solveWithProgress(Task task) {
    if (options.verbose || !Terminal.isInteractive(2)) {
      return solve(task);
    }
    AtomicBoolean shown = new AtomicBoolean();
    Ticker ticker =
        new Ticker(
            this,
            PROGRESS_MILLIS,
            (state, percentage) ->
                shown.set(
                    terminal.printError(
                        ERASE_LINE
                            + state.substring(0, Math.min(state.length(), PROGRESS_WIDTH)))));

    try (ticker) {
      return solve(task);
    } finally {
      if (shown.get()) {
        terminal.printError(ERASE_LINE);
      }
    }
  }

  Palette palette() {
    String refusal = System.getenv("NO_COLOR");
    return new Palette(
        options.output().equals(Source.STANDARD)
            && Terminal.isInteractive(1)
            && (refusal == null || refusal.isEmpty()));
  }

  Answer solve(Task task) {
    Answer answer = Pipeline.solve(task.problem(), task.criteria(), options.tactics(), stop, this);
    if (answer instanceof Answer.Impossible) {
      promiseAnswer();
    }
    if (options.verbose && answer instanceof Answer.Solved solved) {
      for (Score score : solved.scores()) {
        terminal.say(score.toString());
      }
    }
    return answer;
  }

  @Override
  public void progressed(Incumbent latest) {
    incumbent = latest;
    promiseAnswer();
  }

  @Nullable Incumbent incumbent() {
    return incumbent;
  }

  /** From now on, the run is not abandoned when it is told to stop. */
  synchronized void promiseAnswer() {
    hasAnswer = true;
  }

  synchronized boolean hasAnswer() {
    return hasAnswer;
  }

  void answer(String text) {
    promiseAnswer();
    Output.write(options.output(), text, terminal);
  }

  /** Says why there is no answer, and returns the exit status. */
  int giveUp(Answer.Cause cause) {
    terminal.say(noAnswer(cause));
    return Exit.NO_ANSWER;
  }

  /**
   * Says on stderr what is and is not proven of a solution that was cut short, and returns that.
   */
  List<String> notes(Answer.Solved solved) {
    List<String> notes = new ArrayList<>();
    Answer.Cause cause = solved.cutShort();
    if (cause != null) {
      notes.add(describe(cause) + ": this solution is valid, but may not be the best");
      for (Score score : solved.scores()) {
        notes.add(score.toString());
      }
      terminal.say(String.join("; ", notes));
    }
    return notes;
  }

  static String noAnswer(Answer.Cause cause) {
    return describe(cause) + " before there was an answer";
  }

  private static String describe(Answer.Cause cause) {
    return cause == Answer.Cause.STOPPED ? "stopped" : "out of memory";
  }

  @Override
  public void finished(String stage, String size) {
    if (options.verbose) {
      long now = System.nanoTime();
      String millis = Long.toString((now - stageStart) / 1_000_000);
      terminal.say(
          stage
              + " ".repeat(Math.max(1, 14 - stage.length() - millis.length()))
              + millis
              + " ms  "
              + size);
      stageStart = now;
    }
  }
}
