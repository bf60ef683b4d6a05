package org.lexcudf.cli.process;

import java.util.List;
import sun.misc.Signal;

/** Signals under Java. The launcher has the warnings ignored until they get a handler here. */
public final class JavaSignals implements Signals {
  @Override
  public void sendTo(Watchdog watchdog) {
    for (String name : List.of("USR1", "XCPU", "TERM", "INT")) {
      try {
        Signal.handle(
            new Signal(name),
            signal -> watchdog.signalled(name.equals("TERM") || name.equals("INT")));
      } catch (IllegalArgumentException e) {
        // The user has told Java to leave this signal alone, by -Xrs.
      }
    }
  }

  /** That is how Java starts. */
  @Override
  public void letTerminate() {}
}
