package org.lexcudf.cli;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;
import org.lexcudf.base.StopSignal;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.cudf.CudfReader;
import org.lexcudf.cudf.Document;
import org.lexcudf.model.Problem;
import org.lexcudf.model.Universe;
import org.lexcudf.report.Palette;
import org.lexcudf.solve.Answer;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.Monitor;
import org.lexcudf.solve.Pipeline;
import org.lexcudf.solve.Score;

/** What one invocation's commands share: the streams, the options, and the clock. */
final class Session implements Monitor {
  /** A problem with criteria that fit it. */
  record Task(Problem problem, Criteria criteria) {}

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

  /** Parses the criteria on a second thread, since loading the parser takes as long as reading. */
  Task load(String input, @Nullable String criteriaArgument) {
    String text = options.criteria(criteriaArgument);
    Background<Criteria> parsing =
        new Background<Criteria>() {
          @Override
          protected Criteria compute() {
            return Criteria.parse(text);
          }
        }.start("lexcudf-criteria");
    Problem problem = read(input, true);
    Criteria criteria = parsing.join();
    terminal.warn(criteria.check(problem.universe().schema()));
    finished("criteria", criteria.levels().size() + " levels");
    return new Task(problem, criteria);
  }

  /** Reads a document whose request does not matter. */
  Universe readUniverse(String input) {
    return read(input, false).universe();
  }

  private Problem read(String input, boolean needsRequest) {
    Output.check(options.output(), input);
    try (Source source = Source.open(input, terminal)) {
      Document document =
          CudfReader.read(source.stream(), source.name(), options.reading(needsRequest));
      terminal.warn(document.warnings());
      finished("read", document.problem().universe().size() + " packages");
      return document.problem();
    }
  }

  /** Solves for a person, who gets a progress line on a terminal. */
  Answer solveWithProgress(Task task) {
    if (options.verbose || !Terminal.isInteractive(2)) {
      return solve(task);
    }
    ProgressLine progress = new ProgressLine(this);
    try (progress) {
      return solve(task);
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
    terminal.say(describe(cause) + " before there was an answer");
    return Exit.NO_ANSWER;
  }

  static String describe(Answer.Cause cause) {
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
