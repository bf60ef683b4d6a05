package org.lexcudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.HardProblems;
import org.lexcudf.testing.Scenarios;

class LibraryTest {
  private static final Solver MAXIMISER = Solver.create().withCriteria("-removed,+count(solution)");

  @Test
  void valuesCompareByWhatTheyHold() {
    Function<String, Result> solve =
        item ->
            Solver.create()
                .solve(CudfProblem.parse(Documents.text("a 1 / b 1 / request; install: " + item)));
    new EqualsTester()
        .addEqualityGroup(
            CudfPackage.of("a", 1).depends("b").addDepends("c"),
            CudfPackage.of("a", 1).depends("x").depends("b, c"))
        .addEqualityGroup(Wishes.none().remove("a", "b"))
        .addEqualityGroup(Wishes.none().install("a", "b"), Wishes.none().install("a").install("b"))
        .addEqualityGroup(solve.apply("a"), solve.apply("a"))
        .addEqualityGroup(solve.apply("b"))
        .addEqualityGroup(solve.apply("c"), solve.apply("c"))
        .testEquals();
  }

  @Test
  void errorsSayWhereAndWhatWouldBeRight() {
    CudfProblem.Builder builder =
        CudfProblem.builder()
            .add(CudfPackage.of("a", 1).provides("x"))
            .add(CudfPackage.of("b", 2).conflicts("a").depends("a >>= 1"));
    assertTrue(
        assertThrows(InvalidInputException.class, builder::build)
            .getMessage()
            .startsWith("package \"b 2\", field \"depends\": "));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Solver.create().withStrategy("fast"))
            .getMessage()
            .contains("core, iterative"));
    IOException failure = new IOException("unplugged");
    for (int length : List.of(0, 100_000)) {
      InputStream failing =
          new SequenceInputStream(
              new ByteArrayInputStream("#\n".repeat(length).getBytes(UTF_8)),
              new InputStream() {
                @Override
                public int read() throws IOException {
                  throw failure;
                }

                @Override
                public int read(byte[] bytes, int offset, int count) throws IOException {
                  throw failure;
                }
              });
      assertSame(
          failure,
          assertThrows(InvalidInputException.class, () -> CudfProblem.read(failing, "in"))
              .getCause());
    }
  }

  @Test
  void settingsDoNotNest() {
    Solver solver = Solver.create();
    for (int i = 0; i < 50_000; i++) {
      solver = solver.withThreads(1);
    }
    assertInstanceOf(Result.Optimal.class, solver.solve(CudfProblem.parse("request: \n")));
  }

  @Test
  void aTimeoutIsToldFromACancellation() {
    CudfProblem problem = CudfProblem.parse(HardProblems.endless());
    assertEquals(
        Optional.of(Stop.TIMEOUT),
        MAXIMISER.withConflictLimit(50).solve(problem).best().orElseThrow().stop());
    assertEquals(
        Stop.TIMEOUT,
        assertThrows(
                StoppedException.class,
                () -> MAXIMISER.withDeadline(Instant.EPOCH).installable(problem))
            .stop());
    assertEquals(
        Stop.CANCELLATION,
        assertThrows(
                StoppedException.class,
                () -> MAXIMISER.withCancellation(() -> true).why(problem, "n1"))
            .stop());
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
    assertEquals("[remove toolbar 9]", solution.actions(PackageChange.Kind.REMOVE).toString());
    assertEquals(2, solution.actions(PackageChange.Kind.UPGRADE).size());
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
                .solve(
                    universe.ask(Wishes.none().install(universe.packages().get(4 * name).name())))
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
    Result unknown = new Result.Unknown(Stop.TIMEOUT);
    assertEquals(unknown, MAXIMISER.withTimeout(Duration.ofMillis(50)).solve(problem));
    assertEquals(unknown, MAXIMISER.withDeadline(Instant.EPOCH).solve(problem));
    Thread.currentThread().interrupt();
    assertEquals(new Result.Unknown(Stop.CANCELLATION), MAXIMISER.solve(problem));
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
    assertThrows(
        InvalidInputException.class,
        () ->
            CudfProblem.parse(Documents.text("a 1 / b 1 / request"))
                .ask(Wishes.none().install("a\nremove: b")));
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
    Explanation.Suggestion best = explanation.suggestions().get(0);
    assertEquals(Optional.of(new PackageVersion("mixer", 2)), best.dropped().get(0).owner());
    assertEquals(
        "[libaudio 9, mixer 3, studio 3]", best.solution().orElseThrow().installation().toString());
    assertEquals(List.of(best), explanation.suggestions());
    assertEquals(List.of(), explanation.furtherObstacles());
  }
}
