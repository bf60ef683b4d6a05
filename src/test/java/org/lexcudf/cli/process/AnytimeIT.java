package org.lexcudf.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;

class AnytimeIT {
  private static final String CRITERIA = "-removed,+count(solution)";

  @TempDir Path directory;

  /** Runs under MISC's limit, and sends the signal once a stage has been reported. */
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
    Cli.run("", "check", directory.resolve("in"), directory.resolve("out")).succeeded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"USR1", "XCPU", "TERM", "INT"})
  void aSignalBringsTheBestSoFar(String signal) throws Exception {
    assertValidButUnproven(signal(signal, HardProblems.endless(), "level 1 proven"));
  }

  @Test
  void aLimitOnConflictsBringsTheBestSoFar() throws IOException {
    Path in = Files.writeString(directory.resolve("in"), HardProblems.endless());
    assertValidButUnproven(
        Ran.of(Built.LAUNCHER, "--timeout", "300c", in, directory.resolve("out"), CRITERIA));
  }

  /** How far it gets depends on the machine, but it ends, and never with a claim of optimality. */
  @Test
  void aLimitOnTimeEndsTheRun() throws IOException {
    Path in = Files.writeString(directory.resolve("in"), HardProblems.endless());
    Ran ran = Ran.of(Built.LAUNCHER, "--timeout", "1s", in, "-", CRITERIA);
    assertTrue(
        ran.err().contains("stopped")
            && (ran.status() == 0 ? ran.out().contains("not proven") : ran.status() == 3),
        ran::toString);
  }

  @Test
  void aLimitOnTimeAlsoEndsARunWhoseAnswerNobodyReads() throws IOException {
    Path pipe = directory.resolve("pipe");
    Ran.of("mkfifo", pipe).succeeded();
    Path in =
        Files.writeString(directory.resolve("in"), Documents.text("a 1 / request; install: a"));
    assertEquals(3, Ran.of(Built.LAUNCHER, "--timeout", "1s", in, pipe).status());
  }

  @Test
  void aptHearsOfProgressUntilTheAnswer() throws Exception {
    Random random = new Random(1);
    String[] graph =
        IntStream.range(0, 1500)
            .mapToObj(
                node ->
                    "n"
                        + node
                        + " 1; Conflicts: "
                        + random
                            .ints(8, 0, 1500)
                            .mapToObj(other -> "n" + other)
                            .collect(Collectors.joining(", ")))
            .toArray(String[]::new);
    Path in =
        Files.writeString(
            directory.resolve("in"), EdspCommandTest.scenario("Preferences: +new", graph));
    Process process = Ran.builder(Built.LAUNCHER, "edsp").redirectInput(in.toFile()).start();
    String heard = Ran.readUntil(process, "not proven");
    Ran.of("sh", "-c", "kill -USR1 " + process.pid()).succeeded();
    heard += new String(process.getInputStream().readAllBytes(), UTF_8);
    assertTrue(
        heard.matches(
            "(?s)Progress: \\w{3}, \\d+ \\w{3} \\d{4} [\\d:]+ \\+0000\nPercentage: 0\nMessage: \\d+ s: .*\n\nInstall: .*"),
        heard);
  }

  @Test
  void withNoSolutionYetNothingIsWritten() throws Exception {
    assertEquals(3, signal("USR1", HardProblems.unprovable(), "project").status());
    assertEquals(3, signal("TERM", "", "start").status(), "blocked on stdin");
    assertFalse(Files.exists(directory.resolve("out")));
  }

  @Tag("java")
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
