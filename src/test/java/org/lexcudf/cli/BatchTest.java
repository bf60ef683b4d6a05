package org.lexcudf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.testing.debian.ControlFiles.stanzas;
import static org.lexcudf.testing.debian.ControlFiles.write;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.debian.DebianWorld;

/** The oracle for each answer of a batch is a single run. */
class BatchTest {
  private static final String EXAMPLE = "cudf-examples/first-steps.cudf";

  @TempDir Path directory;

  private static List<JsonObject> batch(String lines, Object... loading) {
    Ran ran = Cli.run(lines, Lists.asList("batch", loading).toArray()).succeeded();
    return ran.out().lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private static String line(List<String> words) {
    return new Gson().toJson(words) + "\n";
  }

  private static List<List<String>> questions(String... lines) {
    return Arrays.stream(lines).map(Splitter.on(' ')::splitToList).toList();
  }

  private static JsonElement singleRun(List<String> question, Object... loading) {
    List<Object> words = new ArrayList<>(question);
    words.addAll(1, List.of(loading));
    words.add("--json");
    Ran ran = Cli.run("", words.toArray());
    if (ran.status() <= Exit.NO) {
      // A lock that cannot be made says why on stderr.
      return JsonParser.parseString(
          ran.out().isEmpty() ? ran.err().substring(ran.err().indexOf('{')) : ran.out());
    }
    JsonObject error = new JsonObject();
    error.addProperty("status", "error");
    error.addProperty("message", ran.err().replaceFirst("(?s).*lexcudf: ", "").stripTrailing());
    error.addProperty("exitStatus", ran.status());
    return error;
  }

  private static List<JsonObject> assertEqualsSingleRuns(
      List<List<String>> questions, Object... loading) {
    List<JsonObject> answers =
        batch(questions.stream().map(BatchTest::line).collect(Collectors.joining()), loading);
    assertEquals(questions.size(), answers.size());
    for (int i = 0; i < answers.size(); i++) {
      assertEquals(
          singleRun(questions.get(i), loading), answers.get(i), questions.get(i)::toString);
    }
    return answers;
  }

  @Test
  void randomDebianQuestionsGetTheAnswersOfSingleRuns() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = Scenarios.seeded(seed);
      DebianWorld world = DebianWorld.random(random, 10);
      List<List<String>> questions = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        String entry = world.entry(random).toString();
        String other = world.entry(random).toString();
        questions.add(
            Scenarios.pick(
                random,
                List.of(
                    List.of("plan", "--install", entry),
                    List.of("plan", "--remove", entry, "--install", other, "-removed,-new"),
                    List.of("plan", "--upgrade-all"),
                    List.of("why", other, "--install", entry),
                    List.of("ties", "--install", entry),
                    List.of("why-not", other, "--install", entry),
                    List.of("lock", "--install", entry),
                    List.of("installable"))));
      }
      assertEqualsSingleRuns(
          questions,
          write(directory.resolve("Packages"), world.packagesFile()),
          "--installed",
          write(directory.resolve("status"), world.statusFile()));
    }
  }

  @Test
  void everyCommandWithJsonIsAQuestion() {
    Path good = directory.resolve("good");
    Cli.run("", EXAMPLE, good).succeeded();
    Path bad = write(directory.resolve("bad"), "FAIL\n");
    assertEqualsSingleRuns(
        questions(
            "plan",
            "plan trendy",
            "plan --install absent",
            "plan -nonsense",
            "check " + good,
            "check " + directory.resolve("absent"),
            "diff " + good + " " + bad,
            "front -removed,-changed",
            "installable",
            "buildable",
            "plan --arch i386",
            "lock"),
        EXAMPLE);
  }

  @Test
  void aQuestionThatNeedsFurtherListsOfAMirrorLeavesNoTrace() {
    Path main = directory.resolve("dists/stable/main");
    write(main.resolveSibling("Release"), "Suite: stable\n");
    write(
        main.resolve("binary-amd64/Packages"),
        stanzas("app 1; Depends: tool", "lib 1", "build-essential 1"));
    write(
        main.resolve("binary-i386/Packages"),
        stanzas("tool 1; Architecture: i386; Multi-Arch: foreign", "lib 1; Architecture: i386"));
    write(main.resolve("source/Sources"), stanzas("app 1; Architecture: any; Build-Depends: lib"));
    List<JsonObject> answers =
        assertEqualsSingleRuns(
            questions(
                "plan --install app",
                "plan --install app --install lib:i386",
                "plan --install app",
                "plan --install src:app",
                "buildable",
                "buildable --host-arch i386",
                "installable",
                "plan --install app --install lib:i386"),
            directory,
            "--arch",
            "amd64");
    assertEquals(
        List.of("unsatisfiable", "optimal", "unsatisfiable", "optimal"),
        answers.stream().limit(4).map(answer -> answer.get("status").getAsString()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                | line 2 of stdin is empty
          plan                              | line 2 of stdin is not JSON
          ["plan"                           | line 2 of stdin is not JSON
          ["plan"] ["plan"]                 | line 2 of stdin is not JSON
          {"plan": 1}                       | line 2 of stdin is no array
          ["plan", "--timeout", 5]          | has no string as its argument 3
          []                                | a question starts with one of plan, why
          ["batch"]                         | not with "batch"
          ["encode"]                        | not with "encode"
          ["plan", "--nonsense"]            | --nonsense
          ["why"]                           | NAME
          ["plan", "--repo", "x"]           | --repo says what to load
          ["plan", "--dot"]                 | a question takes no --dot
          ["plan", "-o", "x"]               | a question takes no --output
          ["plan", "--help"]                | a question takes no --help
          ["check", "-"]                    | stdin has the questions
          ["plan", "--timeout", "soon"]     | --timeout takes a limit
          ["check", "a\\u0000\\n"]      | a
          """)
  void aBadLineGetsAnErrorAndSpoilsNothing(String line, String message) {
    List<JsonObject> answers = batch("[\"plan\"]\r\n" + line + "\n[\"plan\", \"--json\"]", EXAMPLE);
    assertEquals("error", answers.get(1).get("status").getAsString());
    assertEquals(Exit.BAD_INPUT, answers.get(1).get("exitStatus").getAsInt(), answers::toString);
    assertTrue(answers.get(1).get("message").getAsString().contains(message), answers::toString);
    assertEquals(singleRun(List.of("plan"), EXAMPLE), answers.get(0));
    assertEquals(List.of(answers.get(0)), answers.subList(2, answers.size()));
  }

  @Test
  void anEndlessLineIsPassedWhole() {
    List<JsonObject> answers = batch(" ".repeat(17 << 20) + "[\"plan\"]\n[\"plan\"]\n", EXAMPLE);
    assertTrue(answers.get(0).get("message").getAsString().contains("longer than the limit"));
    assertEquals(List.of(singleRun(List.of("plan"), EXAMPLE)), answers.subList(1, answers.size()));
  }

  @Test
  void eachQuestionHasALimitOfItsOwn() {
    Path problem = write(directory.resolve("pigeons"), HardProblems.unprovable());
    List<JsonObject> answers =
        batch(
            line(List.of("plan")) + line(List.of("plan", "--install", "p1")),
            problem,
            "--timeout",
            "50c");
    assertEquals(Exit.NO_ANSWER, answers.get(0).get("exitStatus").getAsInt());
    assertEquals("optimal", answers.get(1).get("status").getAsString());
  }

  @Test
  void theCriteriaOfTheBatchGiveWayToThoseOfAQuestion() {
    assertEquals(
        List.of(
            singleRun(List.of("plan", "trendy"), EXAMPLE),
            singleRun(List.of("plan", "+new"), EXAMPLE)),
        batch(line(List.of("plan")) + line(List.of("plan", "+new")), EXAMPLE, "-c", "trendy"));
  }

  @Test
  void strictReadingRefusesOnlyTheQuestionsThatNeedTheMissingRequest() {
    Path problem = write(directory.resolve("universe"), "package: a\nversion: 1\n");
    List<JsonObject> answers =
        assertEqualsSingleRuns(questions("plan", "plan --install a"), problem, "--strict");
    assertEquals("optimal", answers.get(1).get("status").getAsString());
  }

  @ParameterizedTest
  @CsvSource({
    "-, no input can come from it",
    EXAMPLE + " --installed /dev/stdin, no input can come from it",
    EXAMPLE + " -o answers, batch answers on stdout",
    EXAMPLE + " -c nonsense, nonsense",
    "absent, absent"
  })
  void whatCannotBeLoadedEndsTheBatchAtOnce(String arguments, String message) {
    Ran ran = Cli.run("[\"plan\"]\n", (Object[]) ("batch " + arguments).split(" ", -1));
    assertEquals(Exit.BAD_INPUT, ran.status());
    assertTrue(ran.out().isEmpty() && ran.err().contains(message), ran::toString);
  }
}
