package org.lexcudf.pb.encode;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;

/** Turns a bound on a {@link WeightedSum} into constraints. */
public final class Bounds {
  private Bounds() {}

  public static void atMost(ConstraintSink sink, WeightedSum sum, BigInteger bound) {
    atMostIf(sink, Lit.TRUE, sum, bound);
  }

  /** The bound holds if the condition, which is no variable of the sum, is true. */
  public static void atMostIf(
      ConstraintSink sink, int condition, WeightedSum sum, BigInteger bound) {
    BigInteger room = bound.subtract(sum.offset());
    if (room.signum() < 0) {
      sink.addClause(Lit.not(condition));
      return;
    }
    IntList literals = new IntList();
    List<BigInteger> weights = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < sum.size(); i++) {
      BigInteger weight = sum.weight(i);
      if (weight.compareTo(room) > 0) {
        sink.addClause(Lit.not(condition), Lit.not(sum.literal(i)));
      } else {
        literals.add(sum.literal(i));
        weights.add(weight);
        total = total.add(weight);
        divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(weight);
      }
    }
    if (total.compareTo(room) <= 0) {
      return;
    }
    if (total.divide(divisor).compareTo(BigInteger.valueOf(Linear.MAX_TOTAL / 2)) > 0) {
      Adders.atMostIf(sink, condition, literals, weights, room);
      return;
    }
    long[] coefficients = new long[literals.size()];
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = weights.get(i).divide(divisor).longValueExact();
    }
    long degree = total.divide(divisor).subtract(room.divide(divisor)).longValueExact();
    Linear linear = new Linear(Lit.negated(literals.toArray()), coefficients, degree);
    sink.addLinear(condition == Lit.TRUE ? linear : linear.or(Lit.not(condition)));
  }
}
