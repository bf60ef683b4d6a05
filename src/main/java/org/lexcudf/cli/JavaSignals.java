package org.lexcudf.cli;

import java.util.List;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Signals under Java. The launcher has the warnings ignored until they get a handler here. */
final class JavaSignals implements Signals {
  @Override
  public void sendTo(Watchdog watchdog) {
    // Every plain solve comes here, so this must not link a lambda.
    SignalHandler handler =
        new SignalHandler() {
          @Override
          public void handle(Signal signal) {
            watchdog.signalled(signal.getName().equals("TERM") || signal.getName().equals("INT"));
          }
        };
    for (String name : List.of("USR1", "XCPU", "TERM", "INT")) {
      try {
        Signal.handle(new Signal(name), handler);
      } catch (IllegalArgumentException e) {
        // The user has told Java to leave this signal alone, by -Xrs.
      }
    }
  }

  /** That is how Java starts. */
  @Override
  public void letTerminate() {}
}
