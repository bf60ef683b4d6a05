package org.lexcudf.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lexcudf.engine.Tuning;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** Seeded random constraints, and their models by brute force. */
public final class Formulas {
  private Formulas() {}

  /** Literals of distinct variables from 1 to the count. */
  public static int[] literals(Random random, int variables, int size) {
    return random
        .ints(1, variables + 1)
        .distinct()
        .limit(Math.min(size, variables))
        .map(variable -> 2 * variable + random.nextInt(2))
        .toArray();
  }

  public static Linear linear(Random random, int variables) {
    int[] literals = literals(random, variables, 2 + random.nextInt(6));
    if (random.nextInt(3) == 0) {
      return Linear.atMostOne(Arrays.copyOf(literals, Math.min(literals.length, 4)));
    }
    long[] coefficients = random.longs(literals.length, 1, random.nextBoolean() ? 2 : 9).toArray();
    return new Linear(
        literals, coefficients, 1 + random.nextLong(Arrays.stream(coefficients).sum() / 2 + 1));
  }

  public static void addConstraint(Random random, int variables, ConstraintSink sink) {
    if (random.nextInt(8) == 0) {
      sink.addLinear(linear(random, variables));
    } else {
      sink.addClause(
          literals(random, variables, random.nextInt(12) == 0 ? 2 : 3 + random.nextInt(2)));
    }
  }

  public static PbProblem problem(Random random, int variables, int constraints) {
    PbProblem problem = new PbProblem();
    problem.ensureVariables(variables + 1);
    for (int i = 0; i < constraints; i++) {
      addConstraint(random, variables, problem);
    }
    return problem;
  }

  /** Short clauses and at-most-one constraints, as package problems have them. */
  public static PbProblem clausal(Random random, int variables, int constraints) {
    PbProblem problem = new PbProblem();
    problem.ensureVariables(variables + 1);
    for (int i = 0; i < constraints; i++) {
      if (random.nextInt(15) == 0) {
        problem.addLinear(Linear.atMostOne(literals(random, variables, 3)));
      } else {
        problem.addClause(
            literals(random, variables, random.nextInt(6) == 0 ? 2 : 3 + random.nextInt(2)));
      }
    }
    return problem;
  }

  /** Weights are up to the given number of bits, of either sign. */
  public static WeightedSum sum(Random random, int variables, int bits) {
    WeightedSum.Builder sum = new WeightedSum.Builder();
    for (int literal : literals(random, variables, 1 + random.nextInt(variables))) {
      BigInteger weight = new BigInteger(bits, random).add(BigInteger.ONE);
      sum.add(literal, random.nextInt(5) == 0 ? weight.negate() : weight);
    }
    return sum.build();
  }

  /** Each of the pigeons sits in a hole, and no hole holds two. */
  public static PbProblem pigeons(int pigeons, int holes) {
    PbProblem problem = new PbProblem();
    problem.ensureVariables(1 + pigeons * holes);
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
      problem.addClause(
          IntStream.range(pigeon * holes, (pigeon + 1) * holes).map(i -> Lit.of(i + 1)).toArray());
    }
    for (int hole = 1; hole <= holes; hole++) {
      problem.addLinear(
          Linear.atMostOne(
              IntStream.iterate(hole, i -> i + holes).limit(pigeons).map(Lit::of).toArray()));
    }
    return problem;
  }

  public static Stream<Model> assignments(int variables) {
    return LongStream.range(0, 1L << variables)
        .mapToObj(bits -> new Model(BitSet.valueOf(new long[] {2 * bits + 1})));
  }

  public static List<Model> models(PbProblem problem) {
    return assignments(problem.variableCount() - 1)
        .filter(model -> problem.holdsIn(model))
        .toList();
  }

  /** Whether one of the models has all the literals. */
  public static boolean canHold(Collection<Integer> literals, List<Model> models) {
    return models.stream().anyMatch(model -> literals.stream().allMatch(model::isTrue));
  }

  /**
   * For odd seeds, thresholds so low that tiny problems restart, reduce and learn from failures.
   * For half of those, every problem counts as tangled, and is searched in its kernel.
   */
  public static Tuning tuning(int seed) {
    return seed % 2 == 0
        ? Tuning.DEFAULT
        : new Tuning(0, 1, 1, 1, 1, 0, seed % 4 == 1 ? 0 : 3, seed % 8 < 4 ? 30 : -1, 0, true);
  }
}
