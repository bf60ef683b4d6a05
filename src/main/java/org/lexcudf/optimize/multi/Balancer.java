package org.lexcudf.optimize.multi;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;

/**
 * Optimises a Tchebycheff goal (Le Berre, Lonca, Marquis and Parrain, 2012) or a leximax goal. Both
 * compare <em>loads</em>, each a weight times a cost's distance from a reference, largest first.
 */
public final class Balancer {
  /** The order in which bounds on the largest load are tried. */
  public enum Order {
    STRENGTHEN,
    RELAX,
    BINARY
  }

  private static final int MAX_EXPLORATIONS = 12;

  private final LexicographicRun run;
  private final Tradeoff tradeoff;
  private final List<BigInteger> weights;
  private final List<BigInteger> ideal;
  private final List<BigInteger> references;
  private final Order order;
  private Tradeoff.Point best;

  private Balancer(LexicographicRun run, Goal goal, Order order) {
    this.run = run;
    this.tradeoff = new Tradeoff(run.engine, goal.costs(), run.best());
    this.weights = goal.weights();
    this.ideal = tradeoff.idealPoint();
    this.references = goal.references(ideal);
    this.order = order;
    this.best = tradeoff.points.get(0);
  }

  public static void balance(LexicographicRun run, Goal goal, Order order) {
    Balancer balancer = new Balancer(run, goal, order);
    run.noteIdeal(balancer.references);
    List.copyOf(balancer.tradeoff.points).forEach(balancer::offer);
    List<BigInteger> leastLoads = balancer.sortedLoads(balancer.ideal);
    balancer.minimiseLoad(0, balancer.boundByWeightedSums(leastLoads.get(0)));
    if (goal.kind() == Goal.Kind.TCHEBYCHEFF) {
      List<BigInteger> ones = Collections.nCopies(leastLoads.size(), BigInteger.ONE);
      CoreGuided.minimise(run.engine, run.openUnbounded(WeightedSum.combine(goal.costs(), ones)));
    } else {
      for (int rank = 1; rank < leastLoads.size(); rank++) {
        balancer.minimiseLoad(rank, leastLoads.get(rank));
      }
    }
    run.finishGoal();
  }

  private List<BigInteger> sortedLoads(List<BigInteger> values) {
    return Vectors.largestFirst(Vectors.times(weights, Vectors.minus(values, references)));
  }

  private BigInteger load(int rank) {
    return sortedLoads(best.values()).get(rank);
  }

  private void offer(Tradeoff.Point point) {
    if (Vectors.IN_TURN.compare(sortedLoads(point.values()), sortedLoads(best.values())) < 0) {
      best = point;
      run.publish(point.model(), null);
    }
  }

  /**
   * The largest load is at least any weighted mean of the loads. This looks for the mixture whose
   * least mean is highest, and certifies it.
   */
  private BigInteger boundByWeightedSums(BigInteger known) {
    BigInteger bound = known;
    Set<List<BigInteger>> tried = new HashSet<>();
    List<BigInteger> strongest = List.of();
    double highest = Double.NEGATIVE_INFINITY;
    while (tried.size() < MAX_EXPLORATIONS && bound.compareTo(load(0)) < 0) {
      List<BigInteger> factors = WeightedSumSearch.hardest(tradeoff.points, references, weights);
      BigInteger shares =
          IntStream.range(0, weights.size())
              .mapToObj(i -> factors.get(i).divide(weights.get(i).max(BigInteger.ONE)))
              .reduce(BigInteger.ZERO, BigInteger::add);
      if (!tried.add(factors) || shares.signum() == 0) {
        break;
      }
      Tradeoff.Point point = tradeoff.explore(factors);
      offer(point);
      BigInteger total = point.weighted(factors).subtract(Vectors.dot(factors, references));
      bound = bound.max(BigIntegerMath.divide(total, shares, RoundingMode.CEILING));
      if (total.doubleValue() / shares.doubleValue() > highest) {
        highest = total.doubleValue() / shares.doubleValue();
        strongest = factors;
      }
    }
    if (!strongest.isEmpty()) {
      tradeoff.certify(strongest);
    }
    return bound;
  }

  /** Finds the least value of the load of a rank, counted from the largest, and fixes it. */
  private void minimiseLoad(int rank, BigInteger knownLower) {
    BigInteger lower = knownLower;
    while (lower.compareTo(load(rank)) < 0) {
      BigInteger probe = probe(lower, load(rank), knownLower);
      int guard = tradeoff.engine.newLiteral();
      int[] guards = limitLoads(guard, rank, probe);
      if (tradeoff.engine.solve(guard)) {
        offer(tradeoff.note(tradeoff.engine.model()));
      } else {
        lower = nextLoadAbove(probe);
      }
      Arrays.stream(guards).forEach(tradeoff.engine::retire);
      tradeoff.engine.retire(guard);
    }
    limitLoads(Lit.TRUE, rank, load(rank));
  }

  private BigInteger probe(BigInteger lower, BigInteger upper, BigInteger origin) {
    return switch (order) {
      case STRENGTHEN -> upper.subtract(BigInteger.ONE);
      case RELAX -> lower;
      case BINARY -> {
        // Counted from the origin, both bounds share their high bits. This asks whether the next
        // bit can be 0.
        BigInteger above = upper.subtract(origin);
        int bit = lower.subtract(origin).xor(above).bitLength() - 1;
        yield above.shiftRight(bit).shiftLeft(bit).add(origin).subtract(BigInteger.ONE);
      }
    };
  }

  /** If the guard is true, all loads but {@code rank} of them are at most the bound. */
  private int[] limitLoads(int guard, int rank, BigInteger bound) {
    Engine engine = tradeoff.engine;
    int[] guards = new int[weights.size()];
    List<BigInteger> limits = new ArrayList<>();
    WeightedSum.Builder exceptions = new WeightedSum.Builder();
    for (int i = 0; i < guards.length; i++) {
      guards[i] = rank == 0 ? guard : engine.newLiteral();
      exceptions.add(Lit.not(guards[i]), BigInteger.ONE);
      WeightedSum cost = tradeoff.costs.get(i);
      if (weights.get(i).signum() > 0) {
        limits.add(references.get(i).add(floorDivide(bound, weights.get(i))));
      } else { // The load is always 0.
        limits.add(cost.offset().add(bound.signum() < 0 ? BigInteger.ONE.negate() : cost.span()));
      }
    }
    if (rank > 0) {
      Bounds.atMostIf(engine, guard, exceptions.build(), BigInteger.valueOf(rank));
    }
    tradeoff.limit(engine, guards, limits);
    return guards;
  }

  /** Loads are multiples of their weights, so the values in between need no search. */
  private BigInteger nextLoadAbove(BigInteger bound) {
    return weights.stream()
        .map(weight -> weight.max(BigInteger.ONE))
        .map(step -> floorDivide(bound, step).add(BigInteger.ONE).multiply(step))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static BigInteger floorDivide(BigInteger value, BigInteger divisor) {
    return value.subtract(value.mod(divisor)).divide(divisor);
  }
}
