package org.lexcudf.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lexcudf.CudfProblem;
import org.lexcudf.Solver;
import org.lexcudf.Wishes;
import org.lexcudf.benchmarks.shapes.Shape;
import org.lexcudf.benchmarks.shapes.ShapeFormat;
import org.lexcudf.cli.Cli;
import org.lexcudf.model.parts.OffersBuilder;
import org.lexcudf.testing.Documents;

/**
 * The answers on shapes that are just large enough for the ways that keep them linear: groups of
 * providers, bisection, plain witnesses, and wide clauses. {@link Growth} times them.
 */
class ShapesTest {
  private static final int SIZE = OffersBuilder.GROUP_SIZE + 10;

  static Stream<Arguments> shapes() {
    return Stream.of(Shape.values())
        .flatMap(
            shape ->
                Stream.of(ShapeFormat.CUDF, ShapeFormat.EDSP, ShapeFormat.P2)
                    .filter(format -> format.suits(shape))
                    .map(format -> Arguments.of(shape, format)));
  }

  /** The fewest names that installing the goal changes, or FAIL. */
  private static String changed(Shape shape, boolean startsEmpty) {
    return switch (shape) {
      case MISSING, NAME -> "FAIL";
      case COINSTALLED, FAN -> startsEmpty ? "2" : "1";
      case VERSIONS, PROVIDERS, RIVALS, ALTERNATIVES -> "2";
      case LOCKSTEP -> "3";
      case LINE, CHAIN, UPGRADES -> Integer.toString(SIZE + 1);
    };
  }

  private static String text(Shape shape, ShapeFormat format) {
    StringWriter text = new StringWriter();
    format.write(shape.packages(SIZE), new PrintWriter(text));
    return text.toString();
  }

  private static String changed(CudfProblem problem) {
    return Solver.create()
        .withCriteria("-changed")
        .solve(problem)
        .best()
        .map(solution -> solution.measures().get(0).value().toString())
        .orElse("FAIL");
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void eachFormatAndItsExportHaveTheKnownAnswers(Shape shape, ShapeFormat format) {
    CudfProblem problem = CudfProblem.parse(text(shape, format)).ask(Wishes.none().install("goal"));
    assertEquals(changed(shape, format == ShapeFormat.P2), changed(problem));
    if (!Growth.exceedsWeights(shape, format)) {
      assertEquals(changed(problem), changed(CudfProblem.parse(problem.toCudf())));
    }
    int broken =
        switch (shape) {
          case MISSING -> SIZE + 1;
          case NAME -> 1;
          default -> 0;
        };
    assertEquals(broken, Solver.create().installable(problem).broken().size());
    assertFalse(
        Solver.create().withCriteria("-changed").plan(problem).causes().stream()
            .anyMatch(
                cause -> cause.reason().equals("it is part of the best solution by the criteria")));
  }

  @ParameterizedTest
  @EnumSource(names = {"CUDF", "EDSP"})
  void rivalsInAGroupStillExcludeEachOther(ShapeFormat format) {
    CudfProblem problem =
        CudfProblem.parse(text(Shape.RIVALS, format)).ask(Wishes.none().install("p7", "p300"));
    assertEquals("FAIL", changed(problem));
    assertEquals("FAIL", changed(CudfProblem.parse(problem.toCudf())));
  }

  @ParameterizedTest
  @EnumSource(names = {"CUDF", "EDSP"})
  void whyNamesAUserOfOneProviderAmongMany(ShapeFormat format) {
    assertTrue(
        Cli.run(text(Shape.FAN, format), "why", "-", "p400")
            .out()
            .contains(" 1 depends on feature"));
  }

  /** The first choice for the dependency of most versions is one that they conflict with. */
  @Test
  void aPlainWitnessThatFailsProvesNothing() {
    StringBuilder notation = new StringBuilder("x 1 / y 1; conflicts: z / z 1");
    for (int version = 1; version <= 40; version++) {
      notation.append(
          " / a %d; conflicts: a, x; depends: x | y%s"
              .formatted(version, version % 4 == 0 ? ", z" : ""));
    }
    assertEquals(
        10,
        Solver.create()
            .installable(CudfProblem.parse(Documents.text(notation + " / request; ")))
            .broken()
            .size());
  }
}
