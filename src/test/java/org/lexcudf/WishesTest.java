package org.lexcudf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The one kind of request, and answers in the ecosystem's words. */
class WishesTest {
  private static final Solver SOLVER = Solver.create();
  private static final Path DEBIAN = Path.of("cudf-examples/debian");

  private static CudfProblem debian() throws IOException {
    return ProblemReader.create().withInstalled(DEBIAN.resolve("status")).read(DEBIAN);
  }

  private static String actions(CudfProblem problem) {
    return SOLVER.solve(problem).best().orElseThrow().actions().toString();
  }

  @Test
  void actionsCausesAndFixesHaveDebiansWords() throws IOException {
    CudfProblem asked = debian().ask(Wishes.none().install("postbox", "libtls-dev"));
    assertEquals(
        "[install libtls-dev 3.0.11-1, upgrade libtls3 3.0.9-1 -> 3.0.11-1, install postbox 3.7.9-2]",
        actions(asked));
    PlanReport plan = SOLVER.plan(asked);
    assertEquals(
        Optional.of("libtls-dev"), plan.causes().get(1).causedBy().map(PackageAction::name));
    assertTrue(
        plan.toJson()
            .contains(
                "\"causedBy\": \"libtls-dev%3aamd64\",\n      \"causedByName\": \"libtls-dev\""));
    String before = SOLVER.solve(debian()).best().orElseThrow().toCudf();
    assertEquals(
        actions(asked),
        SOLVER
            .diff(asked, before, plan.result().best().orElseThrow().toCudf())
            .actions()
            .toString());

    PlanReport refused = SOLVER.plan(debian().ask(Wishes.none().install("postbox", "sendfast")));
    assertTrue(
        refused.toJson().matches("(?s).*\"facts\".*\"name\": \"(postbox|sendfast)\".*\"tree\".*"));
    assertEquals(
        Set.of(Wishes.none().install("postbox"), Wishes.none().install("sendfast")),
        ((Result.Unsatisfiable) refused.result())
            .explanation().suggestions().stream()
                .map(fix -> fix.problem().orElseThrow().wishes())
                .collect(Collectors.toSet()));
  }

  @Test
  void preferencesAreKeptInWhateverOrderTheWishesAreMade() throws IOException {
    String choice = "sendfast else postbox";
    CudfProblem problem = debian();
    CudfProblem preferring = problem.ask(Wishes.none().prefer(choice));
    for (CudfProblem asked :
        List.of(
            problem.ask(Wishes.none().prefer(choice).install("webmail")),
            problem.ask(Wishes.none().install("webmail").prefer(choice)),
            preferring.ask(preferring.wishes().install("webmail")),
            debian().ask(preferring.wishes().install("webmail")))) {
      assertEquals(Wishes.none().install("webmail").prefer(choice), asked.wishes());
      assertTrue(actions(asked).contains("install sendfast"), actions(asked));
    }
    assertFalse(actions(problem.ask(Wishes.none().install("webmail"))).contains("sendfast"));
  }

  @Test
  void extendedWishesKeepWhatOnlyTheScenarioCanSay() {
    CudfProblem scenario =
        CudfProblem.parse(
            """
            Request: EDSP 0.5
            Architecture: amd64
            Upgrade-All: yes
            Forbid-Remove: yes

            Package: old
            Architecture: amd64
            Version: 1
            APT-ID: 1
            APT-Pin: 500
            APT-Candidate: yes
            Installed: yes

            Package: rival
            Architecture: amd64
            Version: 1
            APT-ID: 2
            APT-Pin: 500
            APT-Candidate: yes
            Conflicts: old
            """);
    assertEquals(Wishes.none().upgradeAll(), scenario.wishes());
    assertInstanceOf(
        Result.Unsatisfiable.class, SOLVER.solve(scenario.ask(scenario.wishes().install("rival"))));
    assertEquals(
        "[remove old 1, install rival 1]",
        actions(scenario.ask(Wishes.none().upgradeAll().install("rival"))));
  }

  @Test
  void anEmptyCollectionChecksNothing() throws IOException {
    CudfProblem problem = debian();
    assertEquals(0, SOLVER.installable(problem, List.of()).total());
    assertEquals(2, SOLVER.installable(problem, List.of("libtls3")).total());
    assertEquals(10, SOLVER.installable(problem).total());
    assertEquals(0, SOLVER.buildable(problem, List.of()).total());
    assertEquals(1, SOLVER.buildable(problem).broken().size());
  }
}
