package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Scenarios;

class LibraryTest {
  private static final Solver MAXIMISER = Solver.create().withCriteria("-removed,+count(solution)");

  @Test
  void theDocumentedExampleWorks() throws IOException {
    assertEquals(
        List.of("INSTALL editor [1]", "UPGRADE libtext [2]"), LibraryExample.describe("editor"));
    String source =
        Files.readString(Path.of("src/test/java/org/lexcudf/LibraryExample.java"))
            .replaceAll("\\s", "");
    String documented =
        Files.readString(Path.of("docs/library.md")).replaceFirst("(?s).*?```java(.*?)```.*", "$1");
    assertTrue(source.contains(documented.replaceAll("\\s", "")));
  }

  @Test
  void aSolutionHasItsInstallationChangesAndMeasures() throws IOException {
    CudfProblem problem = CudfProblem.read(Path.of("cudf-examples/upgrade.cudf"));
    Solution solution =
        Solver.create()
            .withCriteria("-removed,-notuptodate,-lag")
            .solve(problem)
            .best()
            .orElseThrow();
    assertEquals("[plugin 1, runtime 2, server 2]", solution.installation().toString());
    assertEquals(
        List.of(new PackageChange("toolbar", PackageChange.Kind.REMOVE, List.of(9L), List.of())),
        solution.changes(PackageChange.Kind.REMOVE));
    assertEquals(2, solution.changes(PackageChange.Kind.UPGRADE).size());
    assertEquals(
        "[-removed = 1, optimal, -notuptodate = 1, optimal, -lag = 1, optimal]",
        solution.measures().toString());
    assertEquals(problem.installed(), CudfProblem.parse(problem.toCudf()).installed());
  }

  @Test
  void oneUniverseServesManyThreads() {
    CudfProblem universe =
        CudfProblem.parse(Scenarios.random(new Random(5), 300).text().replace("keep: ", "note: "));
    IntFunction<String> solve =
        name ->
            Solver.create()
                .withCriteria("trendy")
                .solve(universe.withRequest(CudfRequest.empty().install("p" + name)))
                .best()
                .map(Solution::toCudf)
                .orElse("FAIL");
    List<String> inTurn = IntStream.range(0, 60).mapToObj(solve).toList();
    assertEquals(inTurn, IntStream.range(0, 60).parallel().mapToObj(solve).toList());
    assertTrue(new HashSet<>(inTurn).size() > 10);
  }

  @Test
  void aListenerCanCancelAndTheBestSoFarComesBack() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Solver solver =
        MAXIMISER
            .withCancellation(cancelled::get)
            .withListener(progress -> cancelled.set(progress.measures().get(0).isProven()));
    Result result = solver.solve(CudfProblem.parse(HardProblems.endless()));
    Measure count = assertInstanceOf(Result.BestSoFar.class, result).solution().measures().get(1);
    assertFalse(count.isProven());
    assertTrue(count.bound().orElseThrow().compareTo(count.value()) > 0);
  }

  @Test
  void withNoSolutionYetTheResultIsUnknown() {
    CudfProblem problem = CudfProblem.parse(HardProblems.unprovable());
    Result unknown = new Result.Unknown(Result.Interruption.STOPPED);
    assertEquals(unknown, MAXIMISER.withTimeout(Duration.ofMillis(50)).solve(problem));
    assertEquals(unknown, MAXIMISER.withDeadline(Instant.EPOCH).solve(problem));
    Thread.currentThread().interrupt();
    assertEquals(unknown, MAXIMISER.solve(problem));
    assertTrue(Thread.interrupted());
  }

  @Test
  void badInputThrowsWithItsPlace() {
    assertEquals(
        2,
        assertThrows(
                InvalidInputException.class, () -> CudfProblem.parse("package: a\nversion: x\n"))
            .line());
    assertEquals(
        2,
        assertThrows(InvalidInputException.class, () -> Solver.create().withCriteria("-nwe"))
            .column());
    assertThrows(InvalidInputException.class, () -> CudfRequest.empty().install("a\nremove: b"));
    assertThrows(
        InvalidInputException.class,
        () -> CudfProblem.builder().add(CudfPackage.of("a", 1).depends("b\ninstalled: true")));
  }

  @Test
  void anExplanationIsData() throws IOException {
    Result result =
        Solver.create().solve(CudfProblem.read(Path.of("cudf-examples/impossible.cudf")));
    Explanation explanation = assertInstanceOf(Result.Unsatisfiable.class, result).explanation();
    assertEquals(7, explanation.premises().size());
    assertEquals(2, explanation.tree().get(0).children().get(1).premises().size());
    Explanation.Remedy remedy = explanation.remedies().get(0);
    assertEquals(Optional.of(new PackageVersion("mixer", 2)), remedy.dropped().get(0).owner());
    assertEquals("[libaudio 9, mixer 3, studio 3]", remedy.solution().installation().toString());
  }
}
