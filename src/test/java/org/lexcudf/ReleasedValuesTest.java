package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the CUDF names, versions and criteria that the API gives for the other formats. */
class ReleasedValuesTest {
  private static final Path FILES = Path.of("src/test/resources/released");
  private static final Solver SOLVER = Solver.create();

  private static CudfProblem debian() throws IOException {
    return ProblemReader.create()
        .withInstalled(FILES.resolve("status"))
        .read(FILES.resolve("Packages"));
  }

  private static Solution best(CudfProblem problem) {
    return SOLVER.solve(problem).best().orElseThrow();
  }

  @Test
  void debianPackagesHaveEscapedNamesAndRanks() throws IOException {
    CudfProblem problem = debian().ask(Wishes.none().install("app"));
    Solution solution = best(problem);
    assertEquals(
        "[app%3aamd64 1, app-doc%3aamd64 1, libc++1%3aamd64 2, post%3aamd64 1]",
        solution.installation().toString());
    assertEquals(
        new PackageChange("libc++1%3aamd64", PackageChange.Kind.UPGRADE, List.of(1L), List.of(2L)),
        solution.changes().get(2));
    assertTrue(solution.toCudf().startsWith("package: app%3aamd64\nversion: 1\ninstalled: true\n"));
    assertTrue(SOLVER.check(problem, solution.toCudf()).isValid());
    assertTrue(SOLVER.encode(problem, Solver.Encoding.OPB).contains(" = libc++1%3aamd64 2\n"));
    assertEquals(List.of(new PackageVersion("libc++1%3aamd64", 1)), problem.installed());

    PackageInfo foreign = problem.describe(new PackageVersion("libc++1%3ai386", 1));
    assertEquals("libc++1:i386 2.5", foreign.toString());
    assertEquals(Optional.of("same"), foreign.property("Multi-Arch"));
    assertEquals(Optional.of("1"), foreign.property("foreign"));
    assertEquals(
        Optional.of("app-doc%3aamd64"), problem.packages("app").get(0).property("new-recommends"));
  }

  @Test
  void aCudfRequestOnDebianIsInEscapedNamesAndRanks() throws IOException {
    CudfProblem scenario = CudfProblem.read(FILES.resolve("scenario.edsp"));
    assertEquals(List.of("app%3aamd64 = 1"), scenario.request().toInstall());
    assertEquals(List.of("old%3aamd64"), scenario.request().toRemove());
    assertEquals(
        best(scenario).installation(),
        best(scenario.withRequest(scenario.request())).installation());

    CudfProblem asked = debian().withRequest(CudfRequest.empty().install("libc++1%3aamd64 > 1"));
    assertEquals(List.of("libc++1%3aamd64 > 1"), asked.request().toInstall());
    assertEquals("[libc++1%3aamd64 2]", best(asked).installation().toString());
    assertEquals(
        List.of("post%3aamd64 | send%3aamd64"),
        debian().ask(Wishes.none().install("mail-transport-agent")).request().toInstall());
    assertTrue(
        SOLVER.solve(debian().withRequest(CudfRequest.empty().install("gone")))
            instanceof Result.Unsatisfiable);
  }

  @Test
  void debianHasItsDefaultCriteriaAsText() throws IOException {
    assertEquals("paranoid", debian().defaultCriteria());
    assertEquals(
        "-sum(removed,manual),-sum(removed,cherished),-removed,-sum(solution,unpinned),"
            + "-fallbacks(solution),-nunsat[expected-recommends,true],-nunsat[new-recommends,true],"
            + "-sum(new,foreign),-new,-versionchanged",
        debian().ask(Wishes.none().install("app")).defaultCriteria());
    assertEquals(
        "-sum(removed,manual)",
        best(debian().ask(Wishes.none().install("app"))).measures().get(0).criterion());
  }

  @Test
  void p2UnitsHaveEscapedNamesAndRanks() throws IOException {
    CudfProblem site = CudfProblem.read(FILES.resolve("content.xml"));
    CudfProblem problem = site.ask(Wishes.none().install("my_tool"));
    assertEquals("[core 2, my%5ftool 1]", best(problem).installation().toString());
    assertEquals(List.of("my%5ftool = 1"), problem.request().toInstall());
    assertEquals("-unsat_recommends,-sum(p2-weight)", problem.defaultCriteria());
    assertEquals("core 1.5.0", site.describe(new PackageVersion("core", 1)).toString());
    assertEquals(
        "[core 1]",
        best(site.withRequest(CudfRequest.empty().install("core < 2"))).installation().toString());
  }

  @Test
  void aRequestThatIsExtendedKeepsWhatItMeant() throws IOException {
    CudfProblem site = CudfProblem.read(FILES.resolve("content.xml"));
    CudfProblem old = site.ask(Wishes.none().install("core/1.5.0"));
    CudfProblem upgrade = old.after(best(old)).ask(Wishes.none().upgrade("core"));
    assertEquals(
        "[core 2, my%5ftool 1]",
        best(upgrade.withRequest(upgrade.request().install("my%5ftool")))
            .installation()
            .toString());
  }

  @Test
  void otherFormatsAreWrittenAsCudfWithTheSameOptimum() throws IOException {
    for (CudfProblem problem :
        List.of(
            debian().ask(Wishes.none().install("app")),
            CudfProblem.read(FILES.resolve("content.xml")).ask(Wishes.none().install("my_tool")))) {
      Result written =
          SOLVER.withCriteria(problem.defaultCriteria()).solve(CudfProblem.parse(problem.toCudf()));
      assertEquals(best(problem), written.best().orElseThrow());
    }
  }
}
