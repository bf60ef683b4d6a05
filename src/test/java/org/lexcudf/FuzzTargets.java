package org.lexcudf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Random;
import org.lexcudf.testing.Scenarios;

/**
 * Entry points for Jazzer. Any input must end in an answer or in an {@link InvalidInputException}.
 */
public final class FuzzTargets {
  private static final Solver SOLVER = Solver.create().withConflictLimit(2000);

  private FuzzTargets() {}

  public static final class OfDocuments {
    public static void fuzzerTestOneInput(byte[] input) {
      refusesClearly(
          () ->
              SOLVER
                  .withCriteria("trendy")
                  .solve(CudfProblem.read(new ByteArrayInputStream(input), "in")));
    }

    private OfDocuments() {}
  }

  public static final class OfCriteria {
    private static final CudfProblem PROBLEM =
        CudfProblem.parse(Scenarios.random(new Random(3), 8).text());

    public static void fuzzerTestOneInput(byte[] input) {
      refusesClearly(
          () -> SOLVER.withCriteria(new String(input, UTF_8)).solve(PROBLEM.ask(Wishes.none())));
    }

    private OfCriteria() {}
  }

  private static void refusesClearly(Runnable action) {
    try {
      action.run();
    } catch (InvalidInputException e) {
      assertTrue(
          e.getMessage().length() < 2000 && e.getMessage().lines().count() <= 4, e.getMessage());
    }
  }
}
