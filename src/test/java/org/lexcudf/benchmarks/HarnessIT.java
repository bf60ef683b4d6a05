package org.lexcudf.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.cli.Cli;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.model.Installation;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

class HarnessIT {
  @TempDir Path directory;

  @Test
  void verifiesAndRanksByTheRulesOfMisc() throws IOException {
    Path table =
        Files.writeString(
            directory.resolve("cases.tsv"),
            "one\t" + Path.of("cudf-examples/criteria.cudf").toAbsolutePath() + "\t-new\t1\n");
    Map<String, String> scripts =
        Map.of(
            "worse", "exec " + Built.LAUNCHER + " \"$1\" \"$2\" +new",
            "liar", ": > \"$2\"",
            "quitter", "echo FAIL > \"$2\"",
            "sleeper", "sleep 100");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "misc-benchmarks/run",
                table,
                "--out",
                directory,
                "--timeout",
                "5",
                "--solver",
                "lexcudf"));
    for (String name : new TreeSet<>(scripts.keySet())) {
      command.addAll(
          List.of(
              "--solver",
              name + "=sh " + Files.writeString(directory.resolve(name), scripts.get(name))));
    }
    String printed = Ran.of(command.toArray()).succeeded().out();
    assertEquals(
        List.of("lexcudf 1", "worse 2", "quitter 10", "sleeper 10", "liar 15"),
        Files.readAllLines(directory.resolve("ranking.txt")).stream()
            .skip(1)
            .map(row -> row.replaceFirst("\\d+ +(\\w+) +(\\d+) .*", "$1 $2"))
            .toList());
    assertTrue(
        Files.readString(directory.resolve("results.csv")).contains("\"sleeper\",\"timeout\""));
    assertTrue(Files.readString(directory.resolve("cactus.svg")).contains("<title>one</title>"));

    String ranked =
        Ran.of("misc-benchmarks/rank", directory.resolve("results.csv")).succeeded().out();
    assertTrue(ranked.contains("// undominated in all of them: lexcudf\n"), ranked);
    assertTrue(ranked.endsWith(Files.readString(directory.resolve("order.dot"))), ranked);
    assertTrue(printed.contains("worse is preferred to liar, quitter, sleeper\n"), printed);
  }

  /** The plain sum is least for another solution than the largest regret is. */
  @Test
  void judgesABalanceByItsOwnOrder() throws IOException {
    Path problem = Path.of("cudf-examples/regrets.cudf").toAbsolutePath();
    Path table =
        Files.writeString(
            directory.resolve("cases.tsv"), "one\t" + problem + "\ttchebycheff[-removed,-new]\n");
    Path summing =
        Files.writeString(
            directory.resolve("summing"),
            "exec " + Built.LAUNCHER + " \"$1\" \"$2\" 'agregate[-removed,-new]'");
    Ran.of(
            "misc-benchmarks/run",
            table,
            "--out",
            directory,
            "--solver",
            "summing=sh " + summing,
            "--solver",
            "lexcudf")
        .succeeded();

    assertEquals(
        List.of("lexcudf 1 yes", "summing 2 no"),
        Files.readAllLines(directory.resolve("ranking.txt")).stream()
            .skip(1)
            .map(row -> row.replaceFirst("\\d+ +(\\w+) +(\\d+) +(\\w+) .*", "$1 $2 $3"))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4000})
  void theBmoFamilyHasItsSizesAndAConsistentStart(int extra) {
    StringWriter text = new StringWriter();
    Generator.writeBmo(extra, 1, new PrintWriter(text));
    Problem problem =
        Documents.read(text.toString().getBytes(UTF_8), new ReadOptions(true, true)).problem();
    Installation start = problem.universe().installed();
    assertEquals(826 + extra, start.packages().length);
    assertEquals(98, problem.request().upgrade().size());
    assertEquals(
        List.of(), Documents.faults(new Problem(problem.universe(), Request.EMPTY), start));
    assertInstanceOf(SolveResult.Solved.class, Documents.solve(problem, "paranoid"));
  }

  @Test
  void aDistributionHasItsSizeAndDependsOnTheSeedAlone() {
    Object[] command = {
      "misc-benchmarks/generate", "distribution", "--packages", 3000, "--versions", 10
    };
    String text = Ran.of(command).succeeded().out();
    assertEquals(text, Ran.of(command).out());
    assertEquals(3000, Documents.problem(text).universe().size());
  }

  @Test
  void copiesOfAListAreIndependentOfEachOther() {
    Path list =
        ControlFiles.write(
            directory.resolve("Packages"),
            ControlFiles.stanzas(
                "a 1; Depends: b:any (>= 1) | c, d",
                "c 1; Provides: d; Conflicts: e",
                "e 1; Depends: a"));
    String copies =
        Ran.of("misc-benchmarks/generate", "copies", list, "--count", 3).succeeded().out();
    assertTrue(copies.contains("Depends: b-c2:any (>= 1) | c-c2, d-c2\n"), copies);
    assertTrue(Cli.run(copies, "installable", "-").out().contains("3 of 9 packages"));
  }

  @Test
  void gapsTellAProofFromABound() {
    Path hard = ControlFiles.write(directory.resolve("hard"), HardProblems.endless());
    Ran ran =
        Ran.of(
            "misc-benchmarks/gaps",
            "cudf-examples/criteria.cudf",
            hard,
            "--criteria",
            "+count(solution)",
            "--cpu",
            3);
    assertTrue(
        ran.succeeded()
            .out()
            .matches(
                "(?s).*\tproven\n.*not proven.*a gap of .*\n1 of 2 proven, 0 more within 1%\n"),
        ran.out());
    assertTrue(
        Ran.of("misc-benchmarks/gaps", "cudf-examples/criteria.cudf", "--random", 4)
            .out()
            .endsWith("4 of 4 proven, 0 more within 1%\n"));
  }

  @Test
  void aBatchIsComparedWithLibsolv() {
    boolean hasPeer = Ran.of("sh", "-c", "/usr/bin/python3 -c 'import solv'").status() == 0;
    Assumptions.assumeTrue(hasPeer || System.getenv("CI") != null, "python3-solv is not installed");
    Ran ran =
        Ran.of(
            "misc-benchmarks/batch",
            "cudf-examples/debian/Packages",
            "cudf-examples/debian/status",
            "--requests",
            20,
            "--warm-up",
            0);
    assertTrue(
        ran.succeeded()
            .out()
            .matches("lexcudf\t.*\nlibsolv\t.*\nratio\t[0-9.]+\nverdicts that differ\tnone\n"),
        ran.out());
  }

  @Test
  void aRaceComparesTwoCommandsAndNamesWhatItLacks(@TempDir Path folder) throws IOException {
    Ran.require("time");
    Path table =
        Files.writeString(
            folder.resolve("races"),
            "a\tlexcudf --version\ttrue\nb\ttrue\t$NO_SUCH_PEER\nc\ttrue\texit 3\n");
    Ran ran = Ran.of("misc-benchmarks/race", "--table", table, "--runs", 1);
    assertTrue(
        ran.out()
            .matches(
                "a\t[0-9.]+ s, [1-9][0-9]+ MB\tpeer .*\tratio [0-9.]+\nb\tskipped: set NO_SUCH_PEER\n"),
        ran.out());
    assertTrue(ran.status() == 2 && ran.err().contains("exit 3 failed"), ran.err());
  }
}
