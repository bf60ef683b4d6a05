package org.lexcudf.optimize.kernel;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class KernelTest {
  private static final int VARIABLES = 9;
  private static final int SEEDS = 500;

  private interface Rule {
    void apply(ClauseSet clauses, BitSet wanted, Completion completion);
  }

  @Test
  void removingFreeLiteralsLosesNothing() {
    check(FreeLiterals::remove);
  }

  @Test
  void eliminationLosesNothing() {
    check(
        (clauses, wanted, completion) ->
            new Elimination(clauses, wanted, completion).run(new StopSignal()));
  }

  @Test
  void commonNeedsFollowFromTheClauses() {
    check((clauses, wanted, completion) -> new CommonNeeds(clauses).run(new StopSignal()));
  }

  /** What is left follows from the clauses, and each of its models can be completed. */
  private static void check(Rule rule) {
    int changed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem whole = overVariables(VARIABLES);
      ClauseSet clauses = new ClauseSet(VARIABLES + 1);
      for (int i = 0; i < 3 + seed % 20; i++) {
        int[] clause = Formulas.literals(random, VARIABLES, 2 + random.nextInt(2));
        if (seed % 2 == 0) { // Dependencies have one negated literal.
          Arrays.setAll(clause, at -> Lit.of(Lit.variable(clause[at])) + (at == 0 ? 1 : 0));
        }
        whole.addClause(clause);
        clauses.add(clause);
      }
      List<Model> models = Formulas.models(whole);
      if (models.isEmpty()) {
        continue;
      }
      BitSet wanted = new BitSet();
      random.ints(random.nextInt(VARIABLES), 2, 2 * VARIABLES + 2).forEach(wanted::set);
      Completion completion = new Completion();
      rule.apply(clauses, wanted, completion);

      PbProblem left = overVariables(VARIABLES);
      clauses.sendTo(left);
      changed += left.clauseCount() != whole.clauseCount() ? 1 : 0;
      assertTrue(models.stream().allMatch(left::holdsIn), "seed " + seed);
      for (Model model : Formulas.models(left)) {
        Model completed = completion.complete(model);
        assertTrue(whole.holdsIn(completed), "seed " + seed);
        assertTrue(
            wanted.stream().filter(model::isTrue).allMatch(completed::isTrue), "seed " + seed);
      }
    }
    assertTrue(changed > SEEDS / 5, "the rule applied to only " + changed);
  }

  /** So the two have the same cores, and the same optimum. */
  @Test
  void theSameSetsOfSoftLiteralsCanHoldInAProblemAndInItsKernel() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem whole = Formulas.problem(random, VARIABLES, 3 + seed % 20);
      whole.addClause(Formulas.literals(random, VARIABLES, 1));
      WeightedSum objective = Formulas.sum(random, VARIABLES, 2);
      List<Model> models = Formulas.models(whole);
      if (models.isEmpty()) {
        continue;
      }
      Kernel kernel = Kernel.of(whole, objective, new StopSignal());

      List<Model> kernelModels = Formulas.models(kernel.problem());
      for (Model model : models) {
        assertTrue(
            kernelModels.stream().anyMatch(each -> meetsAsMuch(each, model, objective)),
            "seed " + seed);
      }
      for (Model model : kernelModels) {
        Model completed = kernel.complete(model);
        assertTrue(whole.holdsIn(completed), "seed " + seed);
        assertTrue(meetsAsMuch(completed, model, objective), "seed " + seed);
      }
    }
  }

  private static boolean meetsAsMuch(Model model, Model other, WeightedSum objective) {
    return IntStream.range(0, objective.size())
        .map(objective::literal)
        .filter(model::isTrue)
        .allMatch(other::isTrue);
  }

  @Test
  void onlyTheClashBetweenTwoRewardedPackagesIsLeft() {
    PbProblem problem = new PbProblem();
    int editor = problem.newLiteral();
    int viewer = problem.newLiteral();
    int oldLibrary = problem.newLiteral();
    int newLibrary = problem.newLiteral();
    int tool = problem.newLiteral();
    int toolData = problem.newLiteral();
    problem.addClause(Lit.not(editor), oldLibrary);
    problem.addClause(Lit.not(viewer), newLibrary);
    problem.addLinear(Linear.atMostOne(new int[] {oldLibrary, newLibrary}));
    problem.addClause(Lit.not(tool), toolData);
    problem.addClause(Lit.not(toolData), tool);
    WeightedSum.Builder missing = new WeightedSum.Builder();
    IntStream.of(editor, viewer, tool, toolData).forEach(pkg -> missing.add(Lit.not(pkg), ONE));

    PbProblem left = Kernel.of(problem, missing.build(), new StopSignal()).problem();

    assertEquals(
        List.of(Set.of(Lit.not(editor), Lit.not(viewer))),
        IntStream.range(0, left.clauseCount())
            .mapToObj(clause -> Set.copyOf(Ints.asList(left.clause(clause))))
            .filter(clause -> clause.size() > 1)
            .toList());
  }

  @Test
  void aRangeNeedsWhatAllOfItsVersionsNeed() {
    PbProblem problem = new PbProblem();
    int range = problem.newLiteral();
    int older = problem.newLiteral();
    int newer = problem.newLiteral();
    int library = problem.newLiteral();
    int compiler = problem.newLiteral();
    ClauseSet clauses = new ClauseSet(problem.variableCount());
    clauses.add(new int[] {Lit.not(range), older, newer});
    clauses.add(new int[] {Lit.not(older), compiler});
    clauses.add(new int[] {Lit.not(newer), library});
    clauses.add(new int[] {Lit.not(library), compiler});

    new CommonNeeds(clauses).run(new StopSignal());

    assertEquals(5, clauses.endOfNumbers());
    assertEquals(List.of(Lit.not(range), compiler), Ints.asList(clauses.get(4)));
  }

  private static PbProblem overVariables(int count) {
    PbProblem problem = new PbProblem();
    problem.ensureVariables(count + 1);
    return problem;
  }
}
