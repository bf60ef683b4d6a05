package org.lexcudf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a finished program left: its exit status and its output. */
public record Ran(int status, String out, String err) {
  private static final Duration LOOK_INTERVAL = Duration.ofMinutes(1);
  private static final Duration LEAST_WORK = Duration.ofMillis(300);
  private static final Duration MOST_WORK = Duration.ofMinutes(10);

  public static Ran of(Object... command) {
    return of(builder(command), "");
  }

  public static ProcessBuilder builder(Object... command) {
    return new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
  }

  public static Ran of(ProcessBuilder builder, String input) {
    try {
      Path directory = Files.createTempDirectory("ran");
      Path in = Files.writeString(directory.resolve("in"), input);
      Path out = directory.resolve("out");
      Path err = directory.resolve("err");
      Process process =
          builder
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      if (!ends(process)) {
        process.destroyForcibly();
        throw new AssertionError("no end to " + builder.command());
      }
      Ran ran =
          new Ran(
              process.exitValue(),
              new String(Files.readAllBytes(out), UTF_8),
              new String(Files.readAllBytes(err), UTF_8));
      for (Path path : List.of(in, out, err, directory)) {
        Files.delete(path);
      }
      return ran;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Waits while the process and its children work, however slow a loaded machine makes that. It
   * gives up if they have all gone idle, or have used far too much processor time.
   */
  private static boolean ends(Process process) throws InterruptedException {
    Duration before = Duration.ZERO;
    while (!process.waitFor(LOOK_INTERVAL.toSeconds(), TimeUnit.SECONDS)) {
      Duration now =
          Stream.concat(Stream.of(process.toHandle()), process.descendants())
              .flatMap(each -> each.info().totalCpuDuration().stream())
              .reduce(Duration.ZERO, Duration::plus);
      // The total falls when a child ends, which is a sign of work too.
      if (now.minus(before).abs().compareTo(LEAST_WORK) < 0 || now.compareTo(MOST_WORK) > 0) {
        return !process.isAlive();
      }
      before = now;
    }
    return true;
  }

  /** The output of a running process, up to and including a text that it must come to. */
  public static String readUntil(Process process, String text) throws IOException {
    ByteArrayOutputStream heard = new ByteArrayOutputStream();
    while (!heard.toString(UTF_8).endsWith(text)) {
      int next = process.getInputStream().read();
      assertTrue(next >= 0, () -> heard.toString(UTF_8));
      heard.write(next);
    }
    return heard.toString(UTF_8);
  }

  /** Skips the test if a program is missing, except in CI, which has to install them all. */
  public static void require(String... programs) {
    for (String program : programs) {
      boolean found = of("sh", "-c", "command -v \"$0\"", program).status() == 0;
      assertTrue(found || System.getenv("CI") == null, program + " is not installed");
      assumeTrue(found, program + " is not installed");
    }
  }

  public Ran succeeded() {
    assertEquals(0, status, this::toString);
    return this;
  }
}
