package org.lexcudf.cli.process;

import org.graalvm.nativeimage.c.function.CFunction;
import org.lexcudf.base.work.Threads;

/** Signals in the native executable, where {@code signals.c} has noted them from the start. */
public final class NativeSignals implements Signals {
  @Override
  public void sendTo(Watchdog watchdog) {
    Threads.startTimer(
        "lexcudf-signals",
        () -> {
          boolean terminates = awaitSignal();
          try {
            // The watchdog keeps this thread, so another waits for the next signal.
            sendTo(watchdog);
          } finally {
            watchdog.signalled(terminates);
          }
        });
  }

  @Override
  public void letTerminate() {
    releaseSignals();
  }

  @CFunction("lexcudf_await_signal")
  private static native boolean awaitSignal();

  @CFunction("lexcudf_release_signals")
  private static native void releaseSignals();
}
