package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

class BatchIT {
  @TempDir Path directory;

  /** It would never end if an answer were not flushed before the next question. */
  @Test
  void thePythonOfTheManualRuns() {
    Ran.require("python3");
    Path page = Path.of("docs/commands.md");
    ProcessBuilder builder = Ran.builder("python3", "-c", Manual.blocks(page, "python").get(0));
    builder
        .environment()
        .merge("PATH", Built.LAUNCHER.getParent() + ":", (path, ours) -> ours + path);
    assertEquals(Manual.blocks(page, "text").get(0), Ran.of(builder, "").succeeded().out());
  }

  @Test
  void aWarningDoesNothingAndTermEndsIt() throws Exception {
    Process batch =
        Ran.builder("env", "--default-signal", Built.LAUNCHER, "batch", "cudf-examples/ties.cudf")
            .start();
    try {
      for (String signal : List.of("USR1", "XCPU", "TERM")) {
        batch.getOutputStream().write("[\"plan\"]\n".getBytes(UTF_8));
        batch.getOutputStream().flush();
        assertTrue(Ran.readUntil(batch, "\n").contains("\"optimal\""));
        Ran.of("sh", "-c", "kill -" + signal + " " + batch.pid()).succeeded();
      }
      assertTrue(batch.waitFor(60, TimeUnit.SECONDS));
      assertEquals(128 + 15, batch.exitValue());
    } finally {
      batch.destroyForcibly();
    }
  }

  /** Keeping 3 kB of each question would fill this heap. */
  @Tag("java")
  @Test
  void memoryDoesNotGrowWithTheQuestions() {
    Path packages =
        ControlFiles.write(
            directory.resolve("Packages"), ControlFiles.stanzas("app 1; Depends: lib", "lib 1"));
    StringBuilder questions = new StringBuilder();
    for (int i = 0; i < 6000; i++) {
      String name = i % 3 == 2 ? "absent:arch" + i : "app";
      String entry = name + " (>= " + i % 3 + "." + i + "a".repeat(3000) + ")";
      questions.append("[\"plan\", \"--install\", \"" + entry + "\"]\n");
    }
    ProcessBuilder builder = Ran.builder(Built.LAUNCHER, "batch", packages);
    builder.environment().put("LEXCUDF_JAVA_OPTS", "-Xmx16m");
    List<String> answers = Ran.of(builder, questions.toString()).succeeded().out().lines().toList();
    List<String> expected = List.of("\"optimal\"", "\"unsatisfiable\"", "\"exitStatus\": 2");
    assertEquals(6000, answers.size());
    for (int i = 0; i < answers.size(); i++) {
      assertTrue(answers.get(i).contains(expected.get(i % 3)), answers.get(i));
    }
  }
}
