package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;

class AnytimeIT {
  private static final String CRITERIA = "-removed,+count(solution)";

  @TempDir Path directory;

  /** Runs under MISC's limit, and sends the signal once the solve has begun. */
  private Ran signal(String signal, String problem, String afterStage) throws Exception {
    Path in = Files.writeString(directory.resolve("in"), problem);
    Process process =
        Ran.builder(
                "sh",
                "-c",
                "ulimit -v 1048576; exec env --default-signal \"$0\" \"$@\"",
                Built.LAUNCHER,
                "-v",
                problem.isEmpty() ? "-" : in,
                directory.resolve("out"),
                CRITERIA)
            .start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      for (String line = ""; !line.contains(afterStage); ) {
        line = requireNonNull(err.readLine());
      }
      Thread.sleep(problem.isEmpty() ? 3000 : 1000);
      Ran.of("sh", "-c", "kill -" + signal + " " + process.pid()).succeeded();
      assertTrue(process.waitFor(60, TimeUnit.SECONDS));
      return new Ran(process.exitValue(), "", err.lines().collect(Collectors.joining("\n")));
    } finally {
      process.destroyForcibly();
    }
  }

  private void assertValidButUnproven(Ran ran) throws IOException {
    String answer = Files.readString(directory.resolve("out"));
    assertTrue(
        answer.matches(
            "(?s)# .*\n# -removed = 0, optimal\n# \\+count\\(solution\\) = \\d+, not proven \\(at most \\d+\\)\n.*"),
        answer);
    assertTrue(ran.succeeded().err().contains("not proven"), ran.err());
    InProcess.run("", "check", directory.resolve("in"), directory.resolve("out")).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"USR1", "XCPU", "TERM", "INT"})
  void aSignalBringsTheBestSoFar(String signal) throws Exception {
    assertValidButUnproven(signal(signal, HardProblems.endless(), "project"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3s", "300c"})
  void soDoesATimeout(String limit) throws IOException {
    Path in = Files.writeString(directory.resolve("in"), HardProblems.endless());
    assertValidButUnproven(
        Ran.of(Built.LAUNCHER, "--timeout", limit, in, directory.resolve("out"), CRITERIA));
  }

  @Test
  void withNoSolutionYetNothingIsWritten() throws Exception {
    assertEquals(3, signal("USR1", HardProblems.unprovable(), "project").status());
    assertEquals(3, signal("TERM", "", "").status(), "blocked on stdin");
    assertFalse(Files.exists(directory.resolve("out")));
  }

  @Test
  void runningOutOfMemoryIsNoAnswerAndNoTrace() {
    ProcessBuilder builder = Ran.builder(Built.LAUNCHER, "-");
    builder.environment().put("LEXCUDF_JAVA_OPTS", "-Xms20m -Xmx20m");
    String huge =
        IntStream.range(0, 1_000_000)
            .mapToObj(i -> "package: p" + i + "\nversion: 1\n\n")
            .collect(Collectors.joining());
    assertEquals(
        new Ran(3, "", "lexcudf: out of memory before there was an answer\n"),
        Ran.of(builder, huge));
  }
}
