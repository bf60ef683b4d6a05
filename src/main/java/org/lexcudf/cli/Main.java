package org.lexcudf.cli;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.solve.Answer;

/** The entry point of {@code bin/lexcudf}. */
public final class Main {
  static final List<String> COMMANDS =
      List.of(
          "plan",
          "why",
          "why-not",
          "check",
          "installable",
          "front",
          "encode",
          "pb",
          EdspCommand.NAME);
  private static final List<String> BARE_WORDS =
      List.of("-removed", "-changed", "-new", "-notuptodate");

  private Main() {}

  public static void main(String[] arguments) {
    Session session = new Session(Terminal.standard(), new CommonOptions());
    Watchdog watchdog = new Watchdog(session);
    watchdog.handleSignals();
    // Everything is written and flushed; an orderly shutdown would only wait for the compiler.
    Runtime.getRuntime().halt(run(arguments, session, watchdog));
  }

  /** Runs without touching the process's signals or ending it. */
  static int run(String[] arguments, Terminal terminal) {
    return run(arguments, new Session(terminal, new CommonOptions()), null);
  }

  private static int run(String[] arguments, Session session, @Nullable Watchdog watchdog) {
    Terminal terminal = session.terminal;
    try {
      Job job = job(arguments, session.options);
      if (session.options.timeout != null) {
        limit(session, session.options.timeout, watchdog);
      }
      return job.run(session);
    } catch (InputException e) {
      terminal.say(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    } catch (StopSignal.Stopped e) {
      return session.giveUp(Answer.Cause.STOPPED);
    } catch (OutOfMemoryError e) {
      return session.giveUp(Answer.Cause.OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      terminal.say(internalError(e));

      return Exit.INTERNAL_ERROR;
    }
  }

  static String internalError(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error, please report it: "
        + Printable.of(failure.toString())
        + (trace.length > 0 ? " in " + trace[0] : "");
  }

  private static Job job(String[] arguments, CommonOptions options) {
    if (arguments.length == 1 && arguments[0].equals(EdspCommand.NAME)) {
      return new EdspCommand();
    }
    return isPlainSolve(arguments) ? plainSolve(arguments) : Arguments.parse(arguments, options);
  }

  private static void limit(Session session, Timeout timeout, @Nullable Watchdog watchdog) {
    if (timeout.conflicts() > 0) {
      session.stop.afterConflicts(timeout.conflicts());
    } else if (!timeout.time().isZero()) {
      session.stop.after(timeout.time());
      if (watchdog != null) {
        watchdog.expireAfter(timeout.time());
      }
    }
  }

  /**
   * Recognises {@code IN OUT CRITERIA} without picocli, which takes longer to load than most
   * solves.
   */
  private static boolean isPlainSolve(String[] arguments) {
    int count = arguments.length;
    return count >= 1
        && count <= 3
        && isPath(arguments[0])
        && !COMMANDS.contains(arguments[0])
        && (count < 2 || isPath(arguments[1]))
        && (count < 3 || isPath(arguments[2]) || isSurelyCriteria(arguments[2]));
  }

  private static Job plainSolve(String[] arguments) {
    SolveCommand solve = new SolveCommand();
    solve.positional = Arrays.asList(arguments);
    return solve;
  }

  private static boolean isPath(String argument) {
    return argument.equals(Source.STANDARD)
        || !(argument.startsWith("-") || argument.startsWith("+"));
  }

  /** No flag of ours or of a peer's looks like this. */
  private static boolean isSurelyCriteria(String argument) {
    return !argument.startsWith("--")
        && !argument.contains("=")
        && (argument.contains(",")
            || argument.contains("(")
            || argument.contains("[")
            || argument.startsWith("+")
            || BARE_WORDS.contains(argument));
  }
}
