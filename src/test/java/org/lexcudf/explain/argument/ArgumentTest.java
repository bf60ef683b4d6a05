package org.lexcudf.explain.argument;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lexcudf.explain.Refutation;
import org.lexcudf.explain.core.Core;
import org.lexcudf.explain.core.VersionSet;
import org.lexcudf.model.request.Fact;
import org.lexcudf.model.request.Problem;
import org.lexcudf.solve.SolveListener;
import org.lexcudf.solve.SolveResult;
import org.lexcudf.solve.Task;
import org.lexcudf.testing.Documents;
import org.lexcudf.testing.LayeredScenarios;
import org.lexcudf.testing.Scenario;
import org.lexcudf.testing.Scenarios;
import org.lexcudf.testing.checkers.ExplanationChecker;

/** Deep arguments, and the checker that judges them. */
class ArgumentTest {
  @Test
  void everyKindOfStepIsConfirmed() {
    Multiset<String> seen = HashMultiset.create();
    for (int seed = 0; seed < Integer.getInteger("seeds", 1500); seed++) {
      Scenario scenario =
          LayeredScenarios.random(Scenarios.seeded(seed), 5 + seed % 8, 2 + seed % 4);
      Task task = Documents.task(scenario.problem(), "none");
      if (task.solve(SolveListener.SILENT) instanceof SolveResult.Impossible) {
        Refutation refutation = Refutation.of(task);
        assertDoesNotThrow(
            () -> new ExplanationChecker(task.problem().universe()).check(refutation),
            "seed " + seed + "\n" + scenario.text());
        seen.add("obstacle", refutation.obstacles().cores().size());
        Step.inOrder(refutation.argument().roots()).forEach(step -> count(step, seen));
      }
    }
    for (String kind :
        List.of(
            "obstacle",
            "range",
            "merged",
            "dead end",
            "narrowed",
            "partial",
            "reference",
            "ruled out",
            "needs")) {
      assertTrue(seen.count(kind) >= 5, kind + " is rare in " + seen);
    }
  }

  private static void count(Step step, Multiset<String> seen) {
    Claim claim = step.claim();
    seen.add("range", claim.facts().size() - claim.statements().size());
    seen.add(
        "merged",
        (int)
            claim.statements().stream()
                .filter(each -> !each.targets().equals(claim.targets()))
                .count());
    seen.add(step.isDeadEnd() ? "dead end" : "narrowed", step.clashes().size());
    seen.add("partial", step.partialClashes().size());
    seen.add("reference", step.references().size());
    step.conclusion()
        .ifPresent(conclusion -> seen.add(conclusion.needed().isEmpty() ? "ruled out" : "needs"));
  }

  @Test
  void theCheckerRefusesEachKindOfFalseStep() {
    Problem problem =
        Documents.problem(
            Documents.text(
                "x 1; conflicts: x / x 2; conflicts: x / a 1; depends: x = 1 / b 1; depends: x = 2 / request; install: a, b"));
    VersionSet x = VersionSet.ofName(problem.universe(), 0);
    VersionSet none = x.without(x);
    List<Consumer<List<Step>>> forgeries =
        List.of(
            steps -> steps.get(0).references.add(steps.get(3)),
            steps ->
                steps
                    .get(3)
                    .clashes
                    .set(0, new Step.Clash(steps.get(0), steps.get(3).claim().targets())),
            steps -> steps.get(1).left = none,
            steps -> steps.get(1).partialClashes.add(new Step.PartialClash(steps.get(1).left, x)),
            steps ->
                steps.get(0).conclusion = new Step.Conclusion(none, steps.get(3).claim().targets()),
            steps -> steps.get(2).conclusion = new Step.Conclusion(none, x),
            steps -> steps.get(2).children.add(steps.get(1)));
    ExplanationChecker checker = new ExplanationChecker(problem.universe());
    Core core = Refutation.of(Documents.task(problem, "none")).core();
    checker.check(Argument.of(core, problem), problem);
    for (Consumer<List<Step>> forgery : forgeries) {
      Argument argument = Argument.of(core, problem);
      forgery.accept(Step.inOrder(argument.roots()));
      assertThrows(AssertionError.class, () -> checker.check(argument, problem));
    }
  }

  @Test
  void theCheckerRefusesARangeOnVersionsThatCanBeInstalledTogether() {
    Problem problem =
        Documents.problem(
            Documents.text("x 1 / x 3 / a 1; depends: x >= 2, x < 3, gone / request; install: a"));
    List<Fact> ends = List.of(new Fact(Fact.Kind.DEPENDS, 2, 0), new Fact(Fact.Kind.DEPENDS, 2, 1));
    Core core =
        new Core(List.of(new Fact(Fact.Kind.INSTALL, 0, 0), ends.get(0)), List.of(ends), true);
    assertThrows(
        AssertionError.class,
        () ->
            new ExplanationChecker(problem.universe()).check(Argument.of(core, problem), problem));
  }
}
