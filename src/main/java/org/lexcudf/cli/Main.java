package org.lexcudf.cli;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.StopSignal;
import org.lexcudf.solve.Answer;

/** The entry point of {@code bin/lexcudf}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Everything is written and flushed; an orderly shutdown would only wait for the compiler.
    Runtime.getRuntime().halt(run(arguments, Terminal.standard()));
  }

  static int run(String[] arguments, Terminal terminal) {
    Session session = new Session(terminal, new CommonOptions());
    try {
      Job job = plainSolve(arguments);
      return (job != null ? job : Arguments.parse(arguments, session.options)).run(session);
    } catch (InputException e) {
      terminal.say(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    } catch (StopSignal.Stopped e) {
      return session.giveUp(Answer.Cause.STOPPED);
    } catch (OutOfMemoryError e) {
      return session.giveUp(Answer.Cause.OUT_OF_MEMORY);
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      terminal.say(
          "internal error, please report it: "
              + Printable.of(e.toString())
              + (trace.length > 0 ? " in " + trace[0] : ""));
      return Exit.INTERNAL_ERROR;
    }
  }

  /**
   * Recognises {@code IN OUT CRITERIA} without picocli, which takes longer to load than most
   * solves.
   */
  private static @Nullable Job plainSolve(String[] arguments) {
    if (arguments.length == 0
        || arguments.length > 3
        || !isPath(arguments[0])
        || isCommand(arguments[0])) {
      return null;
    }
    SolveCommand solve = new SolveCommand();
    solve.input = arguments[0];
    if (arguments.length > 1) {
      solve.output = arguments[1];
    }
    if (arguments.length > 2) {
      solve.criteria = arguments[2];
    }
    return isPath(solve.output) && (solve.criteria == null || !isOption(solve.criteria))
        ? solve
        : null;
  }

  private static boolean isPath(String argument) {
    return argument.equals(Source.STANDARD)
        || !(argument.startsWith("-") || argument.startsWith("+"));
  }

  private static boolean isCommand(String argument) {
    return argument.equals("check");
  }

  private static boolean isOption(String argument) {
    return argument.startsWith("--") || argument.length() <= 2;
  }
}
