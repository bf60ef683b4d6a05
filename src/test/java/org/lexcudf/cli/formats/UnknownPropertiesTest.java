package org.lexcudf.cli.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lexcudf.cli.Cli.run;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.InvalidInputException;
import org.lexcudf.Solver;
import org.lexcudf.cli.EdspCommandTest;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Ran;
import org.lexcudf.testing.debian.ControlFiles;

/** A criterion with nothing to measure is refused, since any solution would be optimal under it. */
class UnknownPropertiesTest {
  private static final String CUDF =
      Documents.text("preamble; property: size: nat = [0] / a 1 / request; install: a");
  private static final String LIST =
      ControlFiles.stanzas("a 1", "b 1; Section: x; X-Team: core; Installed-Size: 3");
  private static final String SITE =
      """
      <repository><units><unit id='a' version='1.0.0'>
      <properties><property name='maven-groupId' value='g'/></properties>
      <provides><provided namespace='org.eclipse.equinox.p2.iu' name='a' version='1.0.0'/></provides>
      </unit></units></repository>
      """;
  private static final Map<String, String> INPUTS = Map.of("cudf", CUDF, "list", LIST, "p2", SITE);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          cudf # -sum(solution,sise)                     # Did you mean "size"?
          cudf # -count[sise:,true]                      # Did you mean "size"?
          cudf # -leximax[-new,-sum(weight)]             # It could read
          cudf # -count(solution,pakage:=/a/)            # Did you mean "package"?
          cudf # -aligned(solution,package,verson)       # Did you mean "version"?
          cudf # -nunsat[suggests:,true]                 # "suggests"
          cudf # -aligned(solution,source,sourceversion) # "source"
          cudf # -sum(recommends)                        # "recommends"
          list # -sum(solution,installed-size)           # Did you mean "installedsize"?
          list # -count(solution,Secton:=/x/)            # Did you mean "Section"?
          list # -count(solution,X-Taem:~/x/)            # Did you mean "X-Team"?
          list # -count[version-lag,solution]            # "version-lag"
          list # -count(changed,Hold:=/yes/)             # which no package has
          p2   # -count(solution,maven-groupIt:=/g/)     # Did you mean "maven-groupId"?
          """)
  void isRefusedWithTheNearestNames(String input, String criteria, String advice) {
    for (String command : new String[] {"plan", "lock", "encode"}) {
      Ran ran = run(INPUTS.get(input), command, "-", "--install=a", criteria);
      assertTrue(ran.status() == 2 && ran.err().contains(advice), ran::toString);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          cudf # trendy,p2,opam-install,opam-upgrade,opam-fixup
          cudf # -unsatrecommends(solution),-nunsat[recommends:,true],-unaligned[changes]
          cudf # +sum(solution,opam-query),-count[avoid-version:,true],-count[staleness,solution]
          list # opam-install
          list # -count(removed,Protected:=/yes/),-count(new,Phased-Update-Percentage:~/./)
          list # -count(solution,x-team:=/none/),-count(solution,APT-Release:=/experimental/)
          p2   # -count(solution,maven-groupId:=/none/)
          """)
  void whatCallersSendAndWhatAnyPackageHasIsTaken(String input, String criteria) {
    Ran ran = run(INPUTS.get(input), "-", "-", "--install=a", criteria).succeeded();
    assertEquals(1, ran.out().lines().filter(line -> line.startsWith("package: a")).count());
  }

  /** A scenario marks what is held, but never says what is Protected. */
  @ParameterizedTest
  @CsvSource({"Hold, Install: ", "APT-Automatic, Install: ", "Protected, Error: bad-input"})
  void aScenarioMayLackAFlagThatAptWouldHaveSent(String field, String expected) {
    String request = "Install: a:amd64; Preferences: -count(changed," + field + ":=/yes/)";
    String answer = run(EdspCommandTest.scenario(request, "a 1"), "edsp").succeeded().out();
    assertTrue(answer.contains(expected), answer);
  }

  @Test
  void aptGetsAnErrorForSuchPreferences() {
    String scenario =
        EdspCommandTest.scenario("Install: a:amd64; Preferences: -count(new,Secton:=/x/)", "a 1");
    String answer = run(scenario, "edsp").succeeded().out();
    assertTrue(answer.contains("Error: bad-input") && answer.contains("\"section\""), answer);
  }

  @Test
  void aBatchRefusesOnlyThatQuestion() {
    Path file = ControlFiles.write(directory.resolve("in"), CUDF);
    String[] answers =
        run("[\"plan\", \"-sum(sise)\"]\n[\"plan\", \"-sum(size)\"]\n", "batch", file)
            .out()
            .split("\n", -1);
    assertTrue(answers[0].contains("Did you mean"), answers[0]);
    assertTrue(answers[1].contains("optimal"), answers[1]);
  }

  @Test
  void theApiRefusesItAlsoInTheFilesOwnLine() {
    Solver typed = Solver.create().withCriteria("-sum(sise)");
    assertThrows(InvalidInputException.class, () -> typed.solve(CudfProblem.parse(CUDF)));
    CudfProblem stated = CudfProblem.parse("# Criteria: -sum(sise)\n" + CUDF);
    assertThrows(InvalidInputException.class, () -> Solver.create().plan(stated));
  }
}
