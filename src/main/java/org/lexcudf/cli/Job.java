package org.lexcudf.cli;

/** A command with its arguments in place. */
interface Job {
  /** Returns the exit status. */
  int run(Session session);
}
