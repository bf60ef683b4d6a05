package org.lexcudf.optimize.optima;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Tuning;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class NearestModelsTest {
  private static final int VARIABLES = 10;

  private static NearestModels around(PbProblem problem, Model model, int counted, Tuning tuning) {
    Engine engine = Engine.of(problem, tuning, new StopSignal());
    assertTrue(
        engine.solve(IntStream.range(1, problem.variableCount()).map(model::literalOf).toArray()));
    return new NearestModels(engine, engine.model(), IntStream.rangeClosed(1, counted).toArray());
  }

  @Test
  void noModelHasOnlySomeOfTheFlips() {
    int found = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
      Random random = Scenarios.seeded(seed);
      PbProblem problem = Formulas.problem(random, VARIABLES, 10 + random.nextInt(30));
      List<Model> models = Formulas.models(problem);
      if (models.isEmpty()) {
        continue;
      }
      Model reference = Scenarios.pick(random, models);
      int counted = 5 + random.nextInt(VARIABLES - 4);
      NearestModels nearest = around(problem, reference, counted, Formulas.tuning(seed));
      for (int query = 0; query < 10; query++) {
        int[] required = random.ints(1 + random.nextInt(2), 1, counted + 1).toArray();
        int forbidden = 1 + random.nextInt(2 * counted);
        IntPredicate allowed =
            variable -> variable != forbidden || Ints.contains(required, variable);
        List<Set<Integer>> possible =
            models.stream()
                .map(model -> flips(model, reference, counted))
                .filter(flips -> flips.containsAll(Ints.asList(required)))
                .filter(flips -> flips.stream().allMatch(allowed::test))
                .toList();
        Optional<Set<Integer>> flips =
            nearest.flipping(required, allowed).map(Ints::asList).map(Set::copyOf);

        assertEquals(possible.isEmpty(), flips.isEmpty(), "seed " + seed);
        if (flips.isPresent()) {
          found++;
          assertEquals(
              Set.of(flips.get()),
              possible.stream().filter(flips.get()::containsAll).collect(Collectors.toSet()),
              "seed " + seed);
        }
      }
    }
    assertTrue(found > 1000, found + " found");
  }

  private static Set<Integer> flips(Model model, Model reference, int counted) {
    return IntStream.rangeClosed(1, counted)
        .filter(variable -> model.literalOf(variable) != reference.literalOf(variable))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** The switch seats eight pigeons in seven holes, or else needs an eighth hole to be opened. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFlipThatTakesALongSearchIsDecidedToo(boolean mayOpen) {
    int holes = 8;
    PbProblem seating = Formulas.pigeons(holes, holes);
    PbProblem problem = new PbProblem();
    problem.ensureVariables(seating.variableCount());
    int theSwitch = problem.newLiteral();
    int opened = problem.newLiteral();
    seating.linears().forEach(problem::addLinear);
    for (int pigeon = 0; pigeon < holes; pigeon++) {
      problem.addClause(Ints.concat(seating.clause(pigeon), new int[] {Lit.not(theSwitch)}));
      problem.addClause(Lit.not(Lit.of(holes * pigeon + 1)), opened);
    }
    Model empty = new Model(BitSet.valueOf(new long[] {1}));
    NearestModels nearest = around(problem, empty, problem.variableCount() - 1, Tuning.DEFAULT);

    Optional<int[]> flips =
        nearest.flipping(
            new int[] {Lit.variable(theSwitch)},
            variable -> mayOpen || variable != Lit.variable(opened));

    assertEquals(mayOpen, flips.isPresent());
    flips.ifPresent(variables -> assertTrue(problem.holdsIn(empty.withFlipped(variables))));
  }
}
