package org.lexcudf.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.lexcudf.CudfProblem;
import org.lexcudf.Result;
import org.lexcudf.Solver;
import org.lexcudf.cudf.CudfPackages;
import org.lexcudf.explain.argument.Argument;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.fix.Concession;
import org.lexcudf.explain.fix.Suggestion;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.report.argument.RefutationText;
import org.lexcudf.report.picture.Graphs;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenario.Pkg;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;

class RefutationTest {
  @Test
  void coresAreMinimalTreesCiteThemAllAndFixesAreTheSmallestThatWork() {
    int refuted = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 1200); seed++) {
      Scenario scenario = Scenarios.random(Scenarios.seeded(seed), 3 + seed % 7);
      Problem problem = scenario.problem();
      if (!scenario.solutions().isEmpty()) {
        continue;
      }
      refuted++;
      Refutation refutation = Refutation.of(Documents.task(problem, "paranoid"));
      RefutationText text = new RefutationText(refutation);
      String context = "seed " + seed + "\n" + scenario.text() + String.join("\n", text.lines());
      Assertions.assertDoesNotThrow(
          () -> new ExplanationChecker(problem.universe()).check(refutation), context);
      List<Fact> core = refutation.core().facts();
      Predicate<List<Fact>> possible =
          facts ->
              scenario
                  .states()
                  .anyMatch(
                      state ->
                          facts.stream().allMatch(fact -> holds(fact, scenario, problem, state)));
      assertFalse(possible.test(core), context);
      assertTrue(refutation.core().minimal());
      for (Fact spared : core) {
        assertTrue(
            possible.test(core.stream().filter(fact -> !fact.equals(spared)).toList()), context);
      }

      assertFalse(Graphs.of(text).nodes().isEmpty());

      for (Suggestion fix : refutation.suggestions().found()) {
        if (fix.concessions().stream().anyMatch(each -> each.entry() != null)) {
          continue;
        }
        List<Pkg> state = scenario.state(fix.solution().installation());
        assertTrue(Scenario.isConsistent(state), context);
        assertEquals(
            Set.copyOf(Lists.transform(fix.concessions(), Concession::fact)),
            unmetWishes(scenario, problem, state),
            context);
      }
    }
    assertTrue(refuted > 300, refuted + " refuted");
  }

  @Test
  void theCheckerRefusesAFalseClaimAndAnArgumentWithAGap() {
    Problem problem =
        Documents.problem(
            Documents.text(
                "a 1; conflicts: a = 2 / a 2; conflicts: a = 1 / a 3 / x 1; depends: a = 1 / y 1; depends: a = 2 / request; install: x, y"));
    ExplanationChecker checker = new ExplanationChecker(problem.universe());
    Refutation sound = Refutation.of(Documents.task(problem, "paranoid"));
    checker.check(sound);
    List<Fact> facts = sound.core().facts();
    List<Fact> overstated =
        ImmutableList.<Fact>builder()
            .addAll(facts)
            .add(new Fact(Fact.Kind.EXCLUSIVE, 0, 0))
            .build();
    for (List<Fact> wrong : List.of(overstated, facts.subList(1, facts.size()))) {
      Core core = new Core(wrong, List.of(), true);
      assertThrows(AssertionError.class, () -> checker.check(Argument.of(core, problem), problem));
    }
  }

  private static Set<Fact> unmetWishes(Scenario scenario, Problem problem, List<Pkg> state) {
    return Stream.of(
            IntStream.range(0, scenario.install().size())
                .mapToObj(i -> new Fact(Fact.Kind.INSTALL, 0, i)),
            IntStream.range(0, scenario.remove().size())
                .mapToObj(i -> new Fact(Fact.Kind.REMOVE, 0, i)),
            IntStream.range(0, scenario.upgrade().size())
                .mapToObj(i -> new Fact(Fact.Kind.UPGRADE, 0, i)),
            scenario.installed().stream()
                .map(pkg -> new Fact(Fact.Kind.KEEP, scenario.packages().indexOf(pkg), 0)))
        .flatMap(facts -> facts)
        .filter(fact -> !holds(fact, scenario, problem, state))
        .collect(Collectors.toSet());
  }

  private static boolean holds(Fact fact, Scenario scenario, Problem problem, List<Pkg> state) {
    Pkg pkg = fact.kind().hasPackage() ? scenario.packages().get(fact.subject()) : null;
    return switch (fact.kind()) {
      case PREFER -> throw new AssertionError("no scenario has a preference");
      case INSTALL -> Scenario.has(state, scenario.install().get(fact.index()));
      case REMOVE -> !Scenario.has(state, scenario.remove().get(fact.index()));
      case UPGRADE -> scenario.isUpgraded(state, scenario.upgrade().get(fact.index()));
      case KEEP -> Scenario.isKept(state, pkg);
      case DEPENDS ->
          !state.contains(pkg) || Scenario.hasAny(state, pkg.depends().get(fact.index()));
      case CONFLICTS ->
          !state.contains(pkg)
              || state.stream()
                  .noneMatch(
                      other ->
                          !other.equals(pkg) && other.matches(pkg.conflicts().get(fact.index())));
      case EXCLUSIVE ->
          state.stream()
                  .filter(
                      other ->
                          other
                              .name()
                              .equals(
                                  CudfPackages.of(problem.universe()).names().text(fact.subject())))
                  .count()
              <= 1;
      case DEMAND -> throw new AssertionError(fact);
    };
  }

  @Test
  void aLongChainIsShortenedAndKeepsItsEnd() {
    String chain =
        IntStream.range(0, 300)
            .mapToObj(i -> "p" + i + " 1; depends: p" + (i + 1) + " / ")
            .collect(Collectors.joining());
    List<String> lines = explain(chain + "request; install: p0");
    assertTrue(lines.size() <= 40);
    assertTrue(
        lines.stream()
            .anyMatch(line -> line.endsWith("p299 1 depends on p300, which no package provides")),
        String.join("\n", lines));
  }

  @Test
  void aWideArgumentIsCutToFortyLines() {
    String versions =
        IntStream.range(1, 200)
            .mapToObj(i -> "a " + i + "; depends: b" + i + " / b" + i + " 1; depends: gone / ")
            .collect(Collectors.joining());
    List<String> lines = explain(versions + "request; install: a");
    assertTrue(
        lines.size() <= 40 && lines.contains("└─ ... and 191 more"), String.join("\n", lines));
  }

  private static List<String> explain(String document) {
    Result result = Solver.create().solve(CudfProblem.parse(Documents.text(document)));
    return assertInstanceOf(Result.Unsatisfiable.class, result)
        .explanation()
        .toString()
        .lines()
        .toList();
  }
}
