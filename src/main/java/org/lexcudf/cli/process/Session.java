package org.lexcudf.cli.process;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.operation.Operations;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.report.words.MeasureText;
import org.lexcudf.report.words.Palette;
import org.lexcudf.solve.Incumbent;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;

/** What one invocation's commands share: the streams, the options, and the clock. */
public final class Session implements SolveListener {
  private static final long PROGRESS_MILLIS = 250;
  private static final int PROGRESS_WIDTH = 79;
  private static final String ERASE_LINE = "\r\u001b[K";

  public final Terminal terminal;
  public final Arguments arguments;
  public final SearchOptions searching;

  private final boolean verbose;
  public final StopSignal stop = new StopSignal();
  private long stageStart = System.nanoTime();
  private boolean hasAnswer;

  /** What to write if the time runs out before the full answer is ready. */
  private @Nullable String bareAnswer;

  /** Whether the answer is in its file, so that the run is about to end by itself. */
  private boolean answered;

  /** What is going on, if that is not a single solve. */
  volatile @Nullable String activity;

  volatile @Nullable Incumbent incumbent;

  public Session(Terminal terminal, Arguments arguments) {
    this.terminal = terminal;
    this.arguments = arguments;
    this.searching = arguments.searching();
    arguments.requireOneFormat();
    this.verbose = arguments.has(Flag.VERBOSE);
  }

  /** A line on stderr that shows how the work goes, if a person is there to see it. */
  public @Nullable Ticker progressLine() {
    if (verbose || !Terminal.isInteractive(2)) {
      return null;
    }
    return new Ticker(
        this, PROGRESS_MILLIS, (state, unused) -> showLine(state), () -> showLine(""));
  }

  private void showLine(String text) {
    terminal.printError(ERASE_LINE + Ascii.truncate(text, PROGRESS_WIDTH, ""));
  }

  public Palette palette() {
    String refusal = System.getenv("NO_COLOR");
    return new Palette(
        arguments.output().equals(Arguments.STANDARD)
            && Terminal.isInteractive(1)
            && (refusal == null || refusal.isEmpty()));
  }

  @Override
  public void refuted() {
    activity = "no solution; looking for the reason";
    promiseAnswer();
  }

  @Override
  public void comparingOptima() {
    activity = "looking for equally good solutions";
  }

  @Override
  public void counted(int done, int total) {
    if (total == 0) {
      activity = done + " points so far";
    } else if (done < total) {
      activity = done + " of " + total + " packages checked";
    } else {
      activity = "looking for the causes";
    }
  }

  @Override
  public void progressed(Incumbent latest) {
    Incumbent previous = incumbent;
    incumbent = latest;
    promiseAnswer();
    if (verbose && (previous == null || previous.provenLevels() < latest.provenLevels())) {
      int proven = latest.provenLevels();
      finished("search", proven == 0 ? "a first solution" : "level " + proven + " proven");
    }
  }

  /** From now on, the run gets more time to finish when it is told to stop. */
  public synchronized void promiseAnswer() {
    hasAnswer = true;
  }

  synchronized boolean hasAnswer() {
    return hasAnswer;
  }

  /** Sets up the questions about a document, with the user's criteria if there are any. */
  public Operations operations(Document document, @Nullable Criteria criteria) {
    MisplacedOperands.refusePackageAsOutput(arguments, document);
    MisplacedOperands.refusePackageAsCriteria(arguments, document);
    Operations usual = new Operations(document, criteria, searching, stop, this);
    Operations operations = arguments.command().asksAboutThePlan() ? usual.forQuestion() : usual;
    if (arguments.command().followsLock()) {
      operations = operations.followingLock(arguments.request().lockEdit());
    }
    if (operations.followsFile()) {
      terminal.say("the criteria are those of the file's \"# Criteria:\" line");
    }
    terminal.warn(operations.warnings());
    finished("criteria", Printable.of(operations.task().criteria().text()));
    return operations;
  }

  /**
   * The criteria on the command line, or null if there are none. A bad word that may be a package
   * is refused later, by {@link #operations}.
   */
  public @Nullable Criteria criteria() {
    String text = arguments.criteria();
    try {
      return text == null ? null : Criteria.parse(text);
    } catch (InputException e) {
      if (MisplacedOperands.mayHavePackageAsCriteria(arguments)) {
        return Criteria.NONE;
      }
      throw e;
    }
  }

  public void refuseBalanceUnless(boolean hasMinimax) {
    arguments.refuseIf(!hasMinimax, "a search without tchebycheff or leximax", Flag.BALANCE);
  }

  /** Notes an answer that is right, but says less than the one that is being prepared. */
  public synchronized void fallBackOn(String text) {
    bareAnswer = text;
    hasAnswer = true;
  }

  /** A file is written under the lock, so it is never left half done. A pipe may block forever. */
  public void answer(String text) {
    String target = arguments.output();
    synchronized (this) {
      hasAnswer = true;
      bareAnswer = null;
      if (!Output.mayBlock(target)) {
        Output.write(target, text, terminal);
        answered = true;
        return;
      }
    }
    Output.write(target, text, terminal);
  }

  synchronized boolean hasAnswered() {
    return answered;
  }

  /** Makes what it can of a run that is out of time, and returns the exit status. */
  synchronized int endEarly() {
    String bare = bareAnswer;
    // A line fits into the buffer of standard output, but a named pipe may have no reader.
    if (bare != null
        && (arguments.output().equals(Arguments.STANDARD)
            || !Output.mayBlock(arguments.output()))) {
      try {
        Output.write(arguments.output(), bare, terminal);
        return Exit.ANSWERED;
      } catch (InputException | Terminal.ClosedPipe e) {
        return giveUp(Stopped.BY_SIGNAL);
      }
    }
    return giveUp(Stopped.BY_SIGNAL);
  }

  /** Says on stderr what is proven of a solution that was cut short, and returns those words. */
  public List<String> notes(SolveResult.Solved solved) {
    if (verbose) {
      solved.measures().forEach(measure -> terminal.say(MeasureText.line(measure)));
    }
    List<String> notes = new ArrayList<>();
    Stopped cause = solved.cutShort();
    if (cause != null) {
      notes.add(cause.getMessage() + ": this solution is valid, but may not be the best");
      notes.addAll(Lists.transform(solved.measures(), MeasureText::titledLine));
      terminal.say(String.join("; ", notes));
    }
    return notes;
  }

  @Override
  public void finished(String stage, String size) {
    if (verbose) {
      long now = System.nanoTime();
      String millis = Long.toString((now - stageStart) / 1_000_000);
      terminal.say(
          stage + Strings.padStart(" " + millis, 14 - stage.length(), ' ') + " ms  " + size);
      stageStart = now;
    }
  }

  /** Says that there is no answer, and returns the exit status, which in a competition is 0. */
  public int giveUp(Stopped cause) {
    int status = terminal.fail(cause);
    return arguments.has(Flag.COMPETITION) ? Exit.ANSWERED : status;
  }
}
