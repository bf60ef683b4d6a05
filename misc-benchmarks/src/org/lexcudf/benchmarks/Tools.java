package org.lexcudf.benchmarks;

import java.io.IOException;
import org.lexcudf.StoppedException;
import org.lexcudf.base.InputException;
import picocli.CommandLine;

/** How the tools run their command lines. */
final class Tools {
  private Tools() {}

  /** Bad input ends in its message and status 2, as in lexcudf itself. */
  static int execute(Object command, String... arguments) {
    return new CommandLine(command)
        .setAllowOptionsAsOptionParameters(true)
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              if (failure instanceof StoppedException) {
                line.getErr().println(line.getCommandName() + ": out of time or memory");
                return 3;
              } else if (!(failure instanceof InputException || failure instanceof IOException)) {
                throw failure;
              }
              String cause = failure instanceof IOException ? "cannot use " : "";
              line.getErr().println(line.getCommandName() + ": " + cause + failure.getMessage());
              return 2;
            })
        .execute(arguments);
  }
}
