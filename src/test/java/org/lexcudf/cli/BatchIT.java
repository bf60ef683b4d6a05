package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.ControlFiles;
import org.lexcudf.testing.Manual;
import org.lexcudf.testing.Ran;

class BatchIT {
  @TempDir Path directory;

  /** It would never end if an answer were not flushed before the next question. */
  @Test
  void thePythonOfTheManualRuns() {
    Ran.require("python3");
    Path page = Path.of("docs/batch.md");
    ProcessBuilder builder = Ran.builder("python3", "-c", Manual.blocks(page, "python").get(0));
    builder
        .environment()
        .merge("PATH", Built.LAUNCHER.getParent() + ":", (path, ours) -> ours + path);
    assertEquals(Manual.blocks(page, "text").get(0), Ran.of(builder, "").succeeded().out());
  }

  /** Keeping 3 kB of each question would fill this heap. */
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
