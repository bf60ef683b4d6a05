package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;

class SolveCommandTest {
  private static final String PROBLEM =
      Documents.text(
          "b 1; installed: true; conflicts: b / b 2; conflicts: b / a 1; depends: b / request; install: a");
  private static final String KEPT = Documents.text("a 1; installed: true / b 1; installed: true");
  private static final String UPGRADED =
      Documents.text("a 1; installed: true / b 2; installed: true");

  @TempDir Path directory;
  private Path in;
  private Path out;

  @BeforeEach
  void writeProblem() throws IOException {
    in = Files.writeString(directory.resolve("in"), PROBLEM);
    out = directory.resolve("out");
  }

  @Test
  void writesASortedSolutionSilentlyAndNothingElse() throws IOException {
    assertEquals(new Ran(0, "", ""), run("", in, out, "-notuptodate"));
    assertEquals(UPGRADED, Files.readString(out));
    assertEquals(Set.of("in", "out"), Set.of(directory.toFile().list()));
    assertEquals(new Ran(0, KEPT, ""), run(PROBLEM, "-"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "- - -notuptodate --parser=grammar",
        "--criteria -notuptodate -",
        "--criteria=-notuptodate - -",
        "- --strict - -notuptodate",
        "-c -notuptodate"
      })
  void optionsStandAnywhere(String line) {
    assertEquals(new Ran(0, UPGRADED, ""), run(PROBLEM, (Object[]) line.split(" ", -1)));
  }

  @Test
  void verboseChangesOnlyStderr() {
    Ran ran = run(PROBLEM, "-", "--verbose");
    assertEquals(KEPT, ran.out());
    assertTrue(
        ran.err().contains("3 packages") && ran.err().contains("-changed = 1, optimal"), ran.err());
  }

  @Test
  void noSolutionIsFailWithStatusZero() {
    assertTrue(
        run(Documents.text("request; install: a"), "-").succeeded().out().startsWith("FAIL\n"));
  }

  @Test
  void badInputLeavesOutAlone() throws IOException {
    Files.writeString(out, "precious");
    for (Ran ran :
        List.of(
            run("package: a\n", "-", out),
            run("", in, out, "-chnaged"),
            run("", directory.resolve("missing"), out),
            run("", directory, out),
            run("", in, out, "--verbos"),
            run("", in, out, "-new", "-c", "-new"),
            run("", in, directory.resolve("no/such")),
            run("", in, in))) {
      assertEquals(2, ran.status(), ran.toString());
      assertTrue(ran.err().startsWith("lexcudf: ") && !ran.err().contains("Exception"), ran.err());
    }
    assertEquals("precious", Files.readString(out));
    assertEquals(PROBLEM, Files.readString(in));
  }

  @Test
  void anExistingOutKeepsItsModeAndItsLinks() throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(out, "old"), PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), out.getFileName());
    run("", in, link).succeeded();
    assertEquals(KEPT, Files.readString(out));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(out)));
  }

  @Test
  void checkJudgesAndMeasures() {
    assertEquals(
        new Ran(0, "valid\n  -changed = 2\n  +count(up) = 1\n", ""),
        run(UPGRADED, "check", in, "-", "-changed,+count(up)"));
    assertEquals(
        new Ran(
            1,
            "invalid\n  z 1 is not in the universe\n  a 1 depends on b, but nothing installed matches it\n",
            ""),
        run(Documents.text("a 1; installed: true / b 1 / z 1; installed: true"), "check", in, "-"));
    assertEquals(1, run("FAIL\n", "check", in, "-").status());
  }

  @Test
  void noArgumentsAreBadUsage() {
    assertEquals(2, run("").status());
  }

  @TestFactory
  Stream<DynamicTest> theExamplesGiveWhatTheirCommentsSay() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (File example :
        new File("cudf-examples").listFiles((parent, name) -> name.endsWith(".cudf"))) {
      String text = Files.readString(example.toPath());
      Matcher claim = Pattern.compile("(?m)^# +(\\S+) +=> (\\S+)").matcher(text);
      assertTrue(claim.find(), example.toString());
      do {
        String criteria = claim.group(1);
        String expected = claim.group(2);
        tests.add(
            DynamicTest.dynamicTest(
                example + " " + criteria,
                () ->
                    assertEquals(
                        expected,
                        Documents.measures(Documents.solve(Documents.problem(text), criteria)))));
      } while (claim.find());
    }
    return tests.stream();
  }

  @Test
  void aMistypedCommandGetsItsSpellingAndOverwritesNothing() throws IOException {
    assertTrue(run("", "pln", in).err().contains("Did you mean \"plan\"?"));
    assertEquals(PROBLEM, Files.readString(in));
  }
}
