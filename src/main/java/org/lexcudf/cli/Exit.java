package org.lexcudf.cli;

/** The exit statuses; see docs/command-line.md. */
final class Exit {
  static final int ANSWERED = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int NO_ANSWER = 3;
  static final int INTERNAL_ERROR = 4;

  /** What a shell reports of a program that SIGPIPE has ended. */
  static final int CLOSED_PIPE = 141;

  private Exit() {}
}
