package org.lexcudf.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.operation.NoAnswerException;
import org.lexcudf.solve.SolveResult;

/** The entry point of {@code bin/lexcudf}. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Everything is written and flushed; an orderly shutdown would only wait for the compiler.
    Runtime.getRuntime().halt(run(words, Terminal.standard(), true));
  }

  /** Runs without touching the process's signals or ending it. */
  static int run(String[] words, Terminal terminal) {
    return run(words, terminal, false);
  }

  private static int run(String[] words, Terminal streams, boolean ownsProcess) {
    boolean isProgramsCall =
        words.length > 1
            && Command.named(words[0]) == Command.SOLVE
            && !asksForHelp(words)
            && !Terminal.isInteractive(2);
    Terminal terminal = isProgramsCall ? streams.repeatingErrors() : streams;
    try {
      if (words.length == 0) {
        terminal.printError(Help.overview());
        return Exit.BAD_INPUT;
      }
      if (asksForHelp(words)) {
        terminal.print(Help.forTopics(List.of(words).subList(1, words.length)));
        return Exit.ANSWERED;
      }
      Arguments arguments = Arguments.parse(words);
      if (arguments.has(Flag.HELP) || arguments.has(Flag.VERSION)) {
        terminal.print(
            arguments.has(Flag.HELP)
                ? help(arguments)
                : "lexcudf " + Main.class.getPackage().getImplementationVersion() + "\n");
        return Exit.ANSWERED;
      }
      arguments.check();
      Output.check(
          arguments.output(),
          arguments.command() == Command.LOCK
              ? LockCommand.protectedInputs(arguments)
              : arguments.inputs());
      return arguments.command().run(start(new Session(terminal, arguments), ownsProcess));
    } catch (InputException e) {
      return terminal.fail(Exit.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (Terminal.ClosedPipe e) {
      return Exit.CLOSED_PIPE;
    } catch (NoAnswerException e) {
      return terminal.giveUp(e.why);
    } catch (StopSignal.Stopped e) {
      return terminal.giveUp(SolveResult.Interruption.STOPPED);
    } catch (OutOfMemoryError e) {
      return terminal.giveUp(SolveResult.Interruption.OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      return terminal.fail(Exit.INTERNAL_ERROR, internalError(e));
    }
  }

  /** A program may have called its problem "help" before that was a command. */
  private static boolean asksForHelp(String[] words) {
    return words[0].equals(Help.WORD) && !new File(Help.WORD).isFile();
  }

  private static String help(Arguments arguments) {
    return arguments.command() == Command.SOLVE && arguments.operands().isEmpty()
        ? Help.overview()
        : Help.of(arguments.command());
  }

  private static Session start(Session session, boolean ownsProcess) {
    session.terminal.warn(IgnoredOptions.of(session.arguments));
    Watchdog watchdog = new Watchdog(session);
    if (ownsProcess) {
      watchdog.handleSignals();
    }
    Timeout timeout = Timeout.parse(requireNonNullElse(session.arguments.value(Flag.TIMEOUT), "0"));
    if (timeout.conflicts() > 0) {
      session.stop.afterConflicts(timeout.conflicts());
    } else if (!timeout.time().isZero()) {
      session.stop.after(timeout.time());
      if (ownsProcess) {
        watchdog.expireAfter(timeout.time());
      }
    }
    session.finished("start", session.arguments.command().word);
    return session;
  }

  static String internalError(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error, please report it: "
        + Printable.of(failure.toString())
        + (trace.length > 0 ? " in " + trace[0] : "");
  }
}
