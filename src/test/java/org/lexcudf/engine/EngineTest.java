package org.lexcudf.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;
import org.sat4j.core.VecInt;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;

class EngineTest {
  private static Engine engine(PbProblem problem, boolean counting) {
    return engine(problem, counting, Tuning.DEFAULT);
  }

  private static Engine engine(PbProblem problem, boolean counting, Tuning tuning) {
    return counting
        ? Engine.counting(problem, tuning, new StopSignal())
        : Engine.of(problem, tuning, new StopSignal());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithBruteForceOverRandomSequencesOfCalls(boolean counting) {
    int refuted = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = Scenarios.seeded(seed);
      int variables = 4 + random.nextInt(7);
      PbProblem all = Formulas.problem(random, variables, 0);
      Engine engine = engine(all, counting, Formulas.tuning(seed));
      for (int round = 0; round < 8; round++) {
        PbProblem more = Formulas.problem(random, variables, 1 + random.nextInt(variables));
        more.sendTo(all);
        more.sendTo(engine);
        List<Model> models = Formulas.models(all);
        int[] assumptions = new int[0];
        for (int call = 0; call < 6; call++) {
          IntList next =
              IntList.of(Arrays.copyOf(assumptions, random.nextInt(assumptions.length + 1)));
          next.addAll(Formulas.literals(random, variables, random.nextInt(3)));
          assumptions = next.toArray();
          refuted += checkCall(engine, all, models, assumptions, "seed " + seed) ? 0 : 1;
        }
        assertEquals(models.size(), Formulas.models(engine.export()).size(), "seed " + seed);
      }
    }
    assertTrue(refuted > 4000 && refuted < 16_000, "refuted " + refuted);
  }

  private static boolean checkCall(
      Engine engine, PbProblem problem, List<Model> models, int[] assumptions, String context) {
    boolean satisfied = engine.solve(assumptions);
    assertEquals(isPossible(models, assumptions), satisfied, context);
    if (satisfied) {
      assertTrue(problem.holdsIn(engine.model()), context);
      assertTrue(isPossible(List.of(engine.model()), assumptions), context);
    } else {
      assertFalse(isPossible(models, engine.core()), context);
      assertTrue(
          Arrays.stream(assumptions)
              .boxed()
              .toList()
              .containsAll(Arrays.stream(engine.core()).boxed().toList()),
          context);
    }
    return satisfied;
  }

  private static boolean isPossible(List<Model> models, int[] literals) {
    return Formulas.canHold(Ints.asList(literals), models);
  }

  @Test
  void agreesWithSat4jOnProblemsThatNeedRestartsAndDeletion() throws Exception {
    long mostConflicts = 0;
    Set<Boolean> verdicts = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      Random random = Scenarios.seeded(seed);
      int variables = 170;
      PbProblem problem = Formulas.problem(random, variables, 0);
      for (int i = 0; i < 3.9 * variables; i++) {
        problem.addClause(Formulas.literals(random, variables, 3));
      }
      for (int i = 0; i < 8; i++) {
        problem.addLinear(Formulas.linear(random, variables));
      }
      Engine engine = engine(problem, seed % 4 == 0);
      for (int call = 0; call < 4; call++) {
        int[] assumptions = Formulas.literals(random, variables, 3 - call);
        boolean satisfied = engine.solve(assumptions);
        verdicts.add(satisfied);
        assertEquals(
            satisfied, sat4j(problem, satisfied ? assumptions : engine.core()), "seed " + seed);
        assertTrue(!satisfied || problem.holdsIn(engine.model()), "seed " + seed);
      }
      mostConflicts = Math.max(mostConflicts, engine.conflicts());
    }
    assertEquals(2, verdicts.size());
    assertTrue(mostConflicts > 2500, "at most " + mostConflicts + " conflicts");
  }

  @Test
  void cuttingPlanesAgreeWithResolutionOnKnapsacks() {
    Set<Boolean> verdicts = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, 22, 5);
      for (int i = 0; i < 9; i++) {
        long[] coefficients = random.longs(14, 1, 1L << (2 + seed % 32)).toArray();
        problem.addLinear(
            new Linear(
                Formulas.literals(random, 22, 14),
                coefficients,
                Arrays.stream(coefficients).sum() * 3 / 5));
      }
      Engine counting = engine(problem, true, Formulas.tuning(seed));
      for (int size = 2; size >= 0; size--) {
        int[] assumptions = Formulas.literals(random, 22, size);
        boolean satisfied = counting.solve(assumptions);
        verdicts.add(satisfied);
        assertTrue(
            satisfied
                ? problem.holdsIn(counting.model())
                : !engine(problem, false, Formulas.tuning(seed)).solve(counting.core()),
            "seed " + seed);
      }
    }
    assertEquals(2, verdicts.size());
  }

  private static boolean sat4j(PbProblem problem, int[] assumptions) throws Exception {
    IPBSolver solver = SolverFactory.newDefault();
    solver.newVar(problem.variableCount());
    try {
      for (int clause = 0; clause < problem.clauseCount(); clause++) {
        solver.addClause(dimacs(problem.clause(clause)));
      }
      for (Linear linear : problem.linears()) {
        int[] coefficients =
            Arrays.stream(linear.coefficients).mapToInt(Math::toIntExact).toArray();
        solver.addAtLeast(
            dimacs(linear.literals), new VecInt(coefficients), Math.toIntExact(linear.degree));
      }
    } catch (ContradictionException e) {
      return false;
    }
    return solver.isSatisfiable(dimacs(assumptions));
  }

  private static VecInt dimacs(int[] literals) {
    return new VecInt(
        Arrays.stream(literals)
            .map(literal -> (Lit.isNegated(literal) ? -1 : 1) * Lit.variable(literal))
            .toArray());
  }

  @Test
  void stopsWhenToldAndWithinABudget() {
    PbProblem hard = Formulas.pigeons(14, 13);
    assertEquals(Engine.Outcome.OUT_OF_BUDGET, Engine.of(hard, new StopSignal()).search(100, null));
    Engine engine = Engine.of(hard, new StopSignal().afterConflicts(500));
    assertThrows(Stopped.class, engine::solve);
  }

  @Test
  void misuseThrows() {
    Engine engine = engine(Formulas.problem(new Random(0), 1, 0), false);
    assertThrows(IllegalStateException.class, engine::model);
    assertThrows(IllegalArgumentException.class, () -> engine.assume(Lit.of(2)));
  }
}
