package org.lexcudf.cli.process;

/** The exit statuses; see docs/commands.md. */
public final class Exit {
  public static final int ANSWERED = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_ANSWER = 3;
  static final int INTERNAL_ERROR = 4;

  /** What a shell reports of a program that SIGPIPE has ended. */
  public static final int CLOSED_PIPE = 141;

  private Exit() {}
}
