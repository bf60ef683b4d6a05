package org.lexcudf.cudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.cudf.write.SolutionWriter;
import org.lexcudf.model.request.Problem;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.Yardstick;

/** Compares with the reference implementation. */
class CudfCheckTest {
  @TempDir Path directory;

  @BeforeAll
  static void needsTheTool() {
    Ran.require("cudf-check");
  }

  @Test
  void ourSolutionsAreSolutions() throws IOException {
    int checked = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = Scenarios.seeded(seed);
      Scenario scenario = Scenarios.random(random, 20);
      Problem problem = scenario.problem();
      if (Documents.solve(problem, Yardstick.random(random).toString())
          instanceof SolveResult.Solved solved) {
        Path in = Files.writeString(directory.resolve("in"), scenario.text());
        Path out =
            Files.writeString(
                directory.resolve("out"),
                SolutionWriter.solution(
                    problem.universe(), solved.installation(), List.of("note")));
        Ran ran = Ran.of("cudf-check", "-cudf", in, "-sol", out);
        assertTrue(ran.out().contains("is_solution: true"), "seed " + seed + ": " + ran);
        checked++;
      }
    }
    assertTrue(checked > 60);
  }

  @Test
  void strictAcceptsWhatItParses() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("seeds", 600); seed++) {
      String text = Mutations.document(Scenarios.seeded(seed), 1);
      Ran ran = Ran.of("cudf-check", "-cudf", Files.writeString(directory.resolve("in"), text));
      String ours = Mutations.outcome(text.getBytes(UTF_8), new ReadOptions(true, true));
      assertEquals(
          ran.out().contains("original installation"),
          !ours.startsWith("ERROR"),
          text + ran + ours);
    }
  }
}
