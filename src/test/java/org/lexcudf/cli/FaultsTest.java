package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.Solver;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;

/** Inputs that once got a false sentence or a ruinous answer, each with what is right. */
class FaultsTest {
  private static final String FILES = "src/test/resources/faults/";

  @TempDir Path directory;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          plan|exclusive.cudf # 1 # a 1 conflicts with a = 2, but y 1 depends on a = 2 # every other
          plan|bound-dropped.cudf # 1 # x 1.0 depends on a >= 7.0 # only
          why-not|why-not-bound.cudf|reel >= 7 # 0 # Installing reel >= 7 is impossible # does have
          why-not|why-not-bound.cudf|reel < 5 # 0 # install reel 4.2 instead of 5.1 # downgrade
          why-not|why-not-bound.cudf|reel >= 5.0 # 0 # The plan does have reel 5.1 # price
          why-not|why-not-bound.cudf|reel.4.2 # 0 # equally good # price
          why-not|why-not-bound.cudf|reel >= 41|--cudf-versions # 0 # The plan does have reel 5.1 # price
          why-not|balance.cudf|a|leximax[-sum(u),-sum(v)] # 0 # (equally good|does have) # price
          why-not|balance.cudf|b|leximax[-sum(u),-sum(v)] # 0 # (equally good|does have) # price
          why-not|regret.cudf|extra|tchebycheff[-sum(u),-sum(v)] # 0 # worse by 1 .50 -> 51.\\. # 75
          plan|regret.cudf|tchebycheff[-sum(u),-sum(v)] # 0 # 50  part of an optimal balance # 50  optimal
          plan|regret.cudf|agregate[-sum(u),-sum(v)] # 0 # part of an optimal sum # 0  optimal
          plan|p2-keeps-installed.cudf|p2 # 0 # ^install +teapot +2\\n\\n # kettle
          installable|essential-conflict.Packages # 1 # damper 1 conflicts with hearth.*1 of 2 # All
          bare-down.cudf|-|-removed,-down,-changed # 0 # rope\\nversion: 3 # FAIL
          bare-down.cudf|-|-removed,-up,-installed,-request,-count[version,down],-count[version,removed] # 0 # rope\\nversion: 1 # tar
          --strategy=-count[staleness,solution]|--timeout=60.|esy-staleness.cudf # 0 # lathe\\nversion: 2 # FAIL
          plan|recommends-undeclared.cudf|trendy # 0 # 3 to install # to remove
          request-extra-field.cudf # 2 # note. does not belong in the request # package: easel
          -encoding|bare-down.cudf # 0 # min: # package:
          """)
  void getsTheRightAnswer(String call, int status, String expected, String wrong) {
    Ran ran =
        run(
            "",
            Stream.of(call.split("\\|", -1))
                .map(word -> new File(FILES + word).isFile() ? FILES + word : word)
                .toArray());
    assertEquals(status, ran.status(), ran::toString);
    assertTrue(
        Pattern.compile(expected, Pattern.DOTALL).matcher(ran.out() + ran.err()).find(),
        ran::toString);
    assertFalse(ran.out().contains(wrong), ran::toString);
  }

  @Test
  void essentialMayBeTrue() throws IOException {
    String list = Files.readString(Path.of(FILES, "essential-conflict.Packages"));
    assertEquals(
        run(list, "installable", "-"), run(list.replace("yes", "true"), "installable", "-"));
  }

  @Test
  void esyGetsAnEmptyAnswerForNoSolution() {
    Ran ran = run(Documents.text("request; install: a"), "--strategy=-removed", "-").succeeded();
    assertTrue(ran.out().isEmpty() && ran.err().contains("No solution"), ran::toString);
  }

  @ParameterizedTest
  @CsvSource({"eio%5fmain,eio_main", "eio_main,eio%5fmain", "eio%5fmain,eio%5Fmain"})
  void aNameThatDiffersOnlyByEscapesIsPointedOut(String existing, String asked) {
    String out =
        run(Documents.text(existing + " 1 / request; install: " + asked), "plan", "-").out();
    assertTrue(out.contains("the document calls it " + existing), out);
  }

  @Test
  void versionsThatPinningHidesAreNamed() {
    String scenario =
        EdspCommandTest.scenario(
            "Install: a",
            "a 1; Depends: b (>= 2) | c",
            "b 1",
            "b 2; APT-Candidate: no",
            "c 3; APT-Candidate: no");
    String out = run(scenario, "plan", "-").out();
    assertTrue(out.contains("the bound rules out b 1, and pinning hides b 2 and c 3"), out);
    out = run(scenario.replace("Install: a\n", ""), "why-not", "-", "c").out();
    assertTrue(out.contains("but pinning hides c 3"), out);
  }

  @Test
  void anInputThatLooksCutShortIsRefused() throws IOException {
    Path out = Files.writeString(directory.resolve("out"), "precious");
    String cut = Documents.text("a 1; installed: true; depends: b");
    for (String input :
        List.of("", "\n# comment\n", "preamble: \n", cut, cut.strip() + "\nkeep: version\n")) {
      Ran ran = run(input, "-", out);
      assertTrue(
          ran.status() == 2 && ran.err().contains("\nerror: ") && ran.err().contains("cut short"),
          ran::toString);
    }
    assertEquals("precious", Files.readString(out));
    assertEquals(2, run("", "installable", "-").status());
    assertEquals(2, run("\n", "pb", "-").status());
    assertEquals("", run(cut + "request: \n", "-").succeeded().out());
    assertTrue(run(cut + Documents.text("b 1"), "-").succeeded().out().contains("package: b"));
    assertThrows(InvalidInputException.class, () -> Solver.create().solve(CudfProblem.parse(cut)));
  }

  @Test
  void aHardProblemBehindATypoGetsItsExplanationAndABoundedFix() {
    String out =
        run(HardProblems.unprovable().replace("install: ", "install: missing, "), "plan", "-")
            .out();
    assertTrue(
        out.contains("missing, which no package provides")
            && out.contains("search for fixes was cut short")
            && out.contains("1. Drop \"install: missing\""),
        out);
  }

  @Test
  void aFixIsTheSameOnEveryRun() {
    String problem = HardProblems.endless() + "install: missing, n0\n";
    Ran first = run(problem, "plan", "-", "+count(solution)", "--json");
    assertTrue(first.out().contains("Drop"));
    assertEquals(first, run(problem, "plan", "-", "+count(solution)", "--json", "--threads=1"));
  }

  @Test
  void hugeArgumentsStayShort() {
    String versions =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(
                v ->
                    Documents.text(
                        "a #; depends: b >= #; conflicts: a / b #; depends: c >= #"
                            .replace("#", "" + v)))
            .collect(Collectors.joining());
    String out = run(versions + "request: \ninstall: a\n", "plan", "-").out();
    assertTrue(
        out.lines().count() < 15 && out.contains("every version of b depends on c, which no"), out);
    String missing =
        IntStream.range(0, 20_000).mapToObj(i -> "q" + i).collect(Collectors.joining(", "));
    out = run("request: \ninstall: " + missing + "\n", "plan", "-").out();
    assertTrue(out.lines().count() < 20 && out.endsWith("- ... and more\n"), out);
  }

  @Test
  void installableMergesVersionsThatAreBrokenAlike() {
    String out =
        run(
                Documents.text(
                    "a 1; depends: gone / a 2; depends: gone / b 1; depends: a = 1 / b 2; depends: a"),
                "installable",
                "-")
            .out();
    assertEquals(
        List.of(
            "gone is missing (4 packages)",
            "  every version of a depends on gone, which no package provides",
            "  every version of b depends on a, but a 1..2 cannot be installed"),
        out.lines().limit(3).toList());
  }

  @Test
  void noReportOverwritesAnInput() throws IOException {
    Path solution =
        Files.writeString(
            directory.resolve("point-1.cudf"), Documents.text("a 1 / request; install: a"));
    assertEquals(2, run("", "check", FILES + "bare-down.cudf", solution, "-o", solution).status());
    assertEquals(2, run("", "front", solution, "-new,-removed", "--solutions", directory).status());
    assertTrue(Files.readString(solution).contains("request"));
  }
}
