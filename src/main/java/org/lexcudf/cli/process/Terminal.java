package org.lexcudf.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.lexcudf.base.InputException;

/** The process's three streams. Text goes out as UTF-8, whatever the locale. */
public record Terminal(InputStream in, OutputStream out, OutputStream err, boolean repeatsErrors) {
  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, false);
  }

  /** Unwinds a run whose reader has gone. */
  public static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Java ignores SIGPIPE, and tells the failure only by the message, which is in English here. */
  static void endIfClosedPipe(Exception failure) {
    if ("Broken pipe".equals(failure.getMessage())) {
      throw new ClosedPipe();
    }
  }

  /** Java cannot tell which streams are terminals, so whatever starts it lists their numbers. */
  public static boolean isInteractive(int descriptor) {
    return System.getProperty("lexcudf.terminals", "").contains(Integer.toString(descriptor))
        && !"dumb".equals(System.getenv("TERM"));
  }

  public static Terminal standard() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err));
  }

  public void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      endIfClosedPipe(e);
      throw new InputException("cannot write to standard output: " + e.getMessage());
    }
  }

  /** Writes a line to stderr, under the program's name. */
  public void say(String message) {
    printError("lexcudf: " + message + "\n");
  }

  /**
   * Reports a failure, and returns the exit status. opam shows only lines that start with "error",
   * so a calling program gets one such too.
   */
  public int fail(Throwable thrown) {
    Failure failure = Failure.of(thrown);
    say(failure.message());
    if (repeatsErrors) {
      printError("error: lexcudf: " + failure.message().lines().findFirst().orElse("") + "\n");
    }
    return failure.status();
  }

  public void warn(List<String> warnings) {
    warnings.forEach(warning -> say("warning: " + warning));
  }

  public void printError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      // A closed stderr is no reason to withhold an answer.
    }
  }

  public Terminal repeatingErrors() {
    return new Terminal(in, out, err, true);
  }
}
