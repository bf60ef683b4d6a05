package org.lexcudf.cli;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.NativeImage;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.cli.arguments.Timeout;
import org.lexcudf.cli.commands.BatchCommand;
import org.lexcudf.cli.commands.EdspCommand;
import org.lexcudf.cli.commands.EncodeCommand;
import org.lexcudf.cli.commands.LockCommand;
import org.lexcudf.cli.commands.PbCommand;
import org.lexcudf.cli.commands.ReportCommand;
import org.lexcudf.cli.commands.SolveCommand;
import org.lexcudf.cli.help.Help;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.JavaSignals;
import org.lexcudf.cli.process.MisplacedOperands;
import org.lexcudf.cli.process.Output;
import org.lexcudf.cli.process.Session;
import org.lexcudf.cli.process.Signals;
import org.lexcudf.cli.process.Terminal;
import org.lexcudf.cli.process.Watchdog;

/** The command line, and its entry point under Java. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    runAsProcess(words, new JavaSignals());
  }

  static void runAsProcess(String[] words, Signals signals) {
    // Everything is written and flushed; an orderly shutdown would only wait for the compiler.
    Runtime.getRuntime().halt(run(words, Terminal.standard(), signals));
  }

  /** Runs without touching the process's signals or ending it. */
  public static int run(String[] words, Terminal terminal) {
    return run(words, terminal, null);
  }

  private static int run(String[] words, Terminal streams, @Nullable Signals signals) {
    boolean isProgramsCall =
        words.length > 1
            && Command.named(words[0]) == Command.SOLVE
            && !words[0].equals(Help.WORD)
            && !Terminal.isInteractive(2);
    Terminal terminal = isProgramsCall ? streams.repeatingErrors() : streams;
    try {
      if (words.length == 0) {
        terminal.printError(Help.overview());
        return Exit.BAD_INPUT;
      }
      if (words[0].equals(Help.WORD)) {
        terminal.print(Help.forTopics(List.of(words).subList(1, words.length)));
        return Exit.ANSWERED;
      }
      Arguments arguments = Arguments.parse(words);
      if (arguments.has(Flag.HELP)) {
        boolean isGeneral = arguments.command() == Command.SOLVE && arguments.operands().isEmpty();
        terminal.print(isGeneral ? Help.overview() : Help.of(arguments.command()));
        return Exit.ANSWERED;
      } else if (arguments.has(Flag.VERSION)) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.print("lexcudf " + version + (NativeImage.isInUse() ? " native\n" : "\n"));
        return Exit.ANSWERED;
      }
      boolean locks = arguments.command() == Command.LOCK;
      arguments = locks ? LockCommand.startingFromOutput(arguments) : arguments;
      if (Collections.frequency(arguments.inputs(), Arguments.STANDARD) > 1) {
        throw new InputException("only one input can come from stdin");
      }
      MisplacedOperands.refuseInputAsOutput(arguments);
      LockCommand.refuseLockAsOutput(arguments);
      Output.check(
          arguments.output(), locks ? LockCommand.protectedInputs(arguments) : arguments.inputs());
      return answer(start(new Session(terminal, arguments), signals));
    } catch (Terminal.ClosedPipe e) {
      return Exit.CLOSED_PIPE;
    } catch (RuntimeException | Error e) {
      return terminal.fail(e);
    }
  }

  /** Returns the exit status. */
  private static int answer(Session session) {
    return switch (session.arguments.command()) {
      case SOLVE ->
          session.arguments.has(Flag.ENCODING)
              ? EncodeCommand.run(session)
              : SolveCommand.run(session);
      case PLAN, WHY, WHY_NOT, TIES, CHECK, DIFF, INSTALLABLE, BUILDABLE, FRONT ->
          ReportCommand.run(session);
      case LOCK -> LockCommand.run(session);
      case BATCH -> BatchCommand.run(session);
      case ENCODE -> EncodeCommand.run(session);
      case PB -> PbCommand.run(session);
      case EDSP -> EdspCommand.run(session);
    };
  }

  private static Session start(Session session, @Nullable Signals signals) {

    Timeout timeout = session.arguments.timeout();
    // A batch has a limit for each question, and none of those may end the process.
    if (session.arguments.command() != Command.BATCH) {
      timeout.applyTo(session.stop);
      if (signals != null) {
        new Watchdog(session).watch(signals, timeout.time());
      }
    } else if (signals != null) {
      signals.letTerminate();
    }
    session.finished("start", session.arguments.command().word);
    return session;
  }
}
