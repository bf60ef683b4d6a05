package org.lexcudf.pb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.encode.Bounds;
import org.lexcudf.pb.encode.Totalizer;
import org.lexcudf.testing.Formulas;
import org.lexcudf.testing.Scenarios;

class EncodingsTest {
  private static final int VARIABLES = 6;

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 61, 90})
  void aBoundAdmitsExactlyTheAssignmentsWithinIt(int bits) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = Scenarios.seeded(seed);
      WeightedSum sum = Formulas.sum(random, VARIABLES, bits);
      List<Model> all = Formulas.assignments(VARIABLES).toList();
      BigInteger bound =
          sum.valueIn(all.get(random.nextInt(all.size()))).subtract(BigInteger.valueOf(seed % 2));
      Engine engine = Engine.of(Formulas.problem(new Random(0), VARIABLES, 0), new StopSignal());
      int condition = engine.newLiteral();
      Bounds.atMostIf(engine, condition, sum, bound);
      for (Model model : all) {
        assertEquals(
            sum.valueIn(model).compareTo(bound) <= 0,
            engine.solve(fixing(model, condition)),
            "seed " + seed);
        assertTrue(engine.solve(fixing(model, Lit.not(condition))));
      }
    }
  }

  @Test
  void aTotalizerOutputCanBeFalseOnlyBelowItsCount() {
    Engine engine = Engine.of(Formulas.problem(new Random(0), VARIABLES, 0), new StopSignal());
    int[] inputs = IntStream.rangeClosed(1, VARIABLES).map(Lit::of).toArray();
    Totalizer totalizer = new Totalizer(inputs);
    for (int count = 1; count <= VARIABLES; count++) {
      int fewer = Lit.not(totalizer.atLeast(engine, count));
      for (Model model : Formulas.assignments(VARIABLES).toList()) {
        assertEquals(
            Arrays.stream(inputs).filter(model::isTrue).count() < count,
            engine.solve(fixing(model, fewer)));
      }
    }
  }

  private static int[] fixing(Model model, int literal) {
    return IntStream.concat(
            IntStream.of(literal), IntStream.rangeClosed(1, VARIABLES).map(model::literalOf))
        .toArray();
  }
}
