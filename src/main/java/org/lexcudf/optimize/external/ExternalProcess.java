package org.lexcudf.optimize.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexcudf.base.InputException;
import org.lexcudf.base.IntList;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Lit;

/** One call of an outside pseudo-Boolean solver. */
final class ExternalProcess {
  private static final long POLL_MILLIS = 20;

  /** A solver that was asked to end gets this long, since it may print its best model then. */
  private static final long LAST_WORDS_MILLIS = 300;

  private static final Pattern VALUE = Pattern.compile("(-|~)?x?(\\d{1,9})");

  /**
   * What the solver printed.
   *
   * @param status its "s" line, or empty
   * @param complaint its last other line, ready to append to a message
   */
  record Reply(String status, IntList literals, String complaint) {}

  private ExternalProcess() {}

  /** Runs the shell command with the name of a file, which holds the text, as its last argument. */
  static Reply run(String command, String opb, StopSignal stop) {
    try {
      Path directory = scratchDirectory();
      Path problem = directory.resolve("level.opb");
      Path log = directory.resolve("log");
      try {
        Files.writeString(problem, opb);
        await(
            new ProcessBuilder("sh", "-c", command + " \"$1\"", "sh", problem.toString())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start(),
            stop);
        return parse(new String(Files.readAllBytes(log), UTF_8).lines().toList());
      } finally {
        for (Path path : List.of(problem, log, directory)) {
          Files.deleteIfExists(path);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot run the PB solver: " + Printable.of(String.valueOf(e.getMessage())));
    }
  }

  private static Path scratchDirectory() throws IOException {
    try {
      return Files.createTempDirectory("lexcudf");
    } catch (IOException e) {
      throw new IOException(
          "no directory can be made in " + System.getProperty("java.io.tmpdir") + "; set TMPDIR",
          e);
    } catch (ExceptionInInitializerError e) {
      throw new IOException("there is no /dev/urandom to name its directory by; mount /dev", e);
    }
  }

  private static void await(Process process, StopSignal stop) {
    List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (stop.isRaised()) {
          List<ProcessHandle> children = process.descendants().toList();
          family.addAll(children);
          (children.isEmpty() ? family : children).forEach(ProcessHandle::destroy);
          process.waitFor(LAST_WORDS_MILLIS, TimeUnit.MILLISECONDS);
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      process.descendants().forEach(family::add);
      stop.raise();
    } finally {
      family.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Reply parse(List<String> lines) {
    String status = "";
    String complaint = "";
    IntList literals = new IntList();
    for (String line : lines) {
      if (line.startsWith("s ")) {
        status = line.substring(2).strip();
      } else if (line.startsWith("v ")) {
        for (Matcher value = VALUE.matcher(line); value.find(); ) {
          int variable = Integer.parseInt(value.group(2));
          literals.add(Lit.of(variable) + (value.group(1) == null ? 0 : 1));
        }
      } else if (!line.isBlank()) {
        complaint = "; its last words were " + Printable.quoted(line);
      }
    }
    return new Reply(status, literals, complaint);
  }
}
