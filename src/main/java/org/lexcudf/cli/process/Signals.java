package org.lexcudf.cli.process;

/**
 * The signals that stop a run: the warnings USR1 and XCPU, and TERM and INT. Java and the native
 * executable hear of them in different ways. A process calls one of these methods, once.
 */
public interface Signals {
  /** From now on, tells the watchdog of each signal on a thread of its own. */
  void sendTo(Watchdog watchdog);

  /** From now on, TERM and INT end the process, and the warnings do nothing. */
  void letTerminate();
}
