package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the CUDF names, versions and criteria that the API gives for the other formats. */
class CudfNamesTest {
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

    assertEquals("-unsat_recommends,-sum(p2-weight)", problem.defaultCriteria());
    assertEquals("core 1.5.0", site.describe(new PackageVersion("core", 1)).toString());
    assertEquals(
        "[core 1]",
        best(site.ask(Wishes.none().install("core < 2.0.0"))).installation().toString());
  }

  @Test
  void aRequestThatIsExtendedKeepsWhatItMeant() throws IOException {
    CudfProblem site = CudfProblem.read(FILES.resolve("content.xml"));
    CudfProblem old = site.ask(Wishes.none().install("core/1.5.0"));
    CudfProblem upgrade = old.after(best(old)).ask(Wishes.none().upgrade("core"));
    assertEquals(
        "[core 2, my%5ftool 1]",
        best(upgrade.ask(upgrade.wishes().install("my_tool"))).installation().toString());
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
