package org.lexcudf.optimize.multi;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lexcudf.base.IntList;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;

/**
 * Minimises an ordered weighted sum of regrets. The optimum lies on the Pareto front, of which
 * plain weighted sums rule out all but a corner; that is searched point by point.
 */
public final class OrderedRegrets {
  private static final int MAX_EXPLORATIONS = 12;
  private static final int NARROWING_ROUNDS = 50;

  /** A proven bound: in every model, the weighted costs add up to the least value or more. */
  private record HalfSpace(List<BigInteger> weights, BigInteger least) {}

  private final LexicographicRun run;
  private final Tradeoff tradeoff;
  private final List<BigInteger> weights;
  private final List<BigInteger> ideal;
  private final List<BigInteger> references;
  private final List<HalfSpace> halfSpaces = new ArrayList<>();
  private Tradeoff.Point best;

  private OrderedRegrets(LexicographicRun run, Goal goal) {
    this.run = run;
    this.tradeoff = new Tradeoff(run.engine, goal.costs(), run.best());
    this.weights = goal.weights();
    this.ideal = tradeoff.idealPoint();
    this.references = goal.references(ideal);
    this.best = tradeoff.points.get(0);
  }

  public static void minimise(LexicographicRun run, Goal goal) {
    OrderedRegrets search = new OrderedRegrets(run, goal);
    run.noteIdeal(search.references);
    List.copyOf(search.tradeoff.points).forEach(search::offer);
    if (Set.copyOf(goal.weights()).size() == 1) {
      CoreGuided.minimise(
          run.engine, run.openUnbounded(WeightedSum.combine(goal.costs(), goal.weights())));
    } else {
      search.boundByWeightedSums();
      search.keepOnly(search.optimalPoints());
    }
    run.finishGoal();
  }

  private BigInteger total(List<BigInteger> values) {
    return Vectors.dot(weights, Vectors.largestFirst(Vectors.minus(values, references)));
  }

  private void offer(Tradeoff.Point point) {
    if (total(point.values()).compareTo(total(best.values())) < 0) {
      best = point;
      run.publish(point.model(), null);
    }
  }

  private void boundByWeightedSums() {
    List<BigInteger> ones = Collections.nCopies(weights.size(), BigInteger.ONE);
    Set<List<BigInteger>> tried = new HashSet<>();
    while (tried.size() < MAX_EXPLORATIONS && total(ideal).compareTo(total(best.values())) < 0) {
      List<BigInteger> mixture =
          WeightedSumSearch.hardest(tradeoff.points, references, ones, this::share);
      if (!tried.add(mixture)) {
        tradeoff.certify(mixture);
        return;
      }
      Tradeoff.Point point = tradeoff.explore(mixture);
      offer(point);
      halfSpaces.add(new HalfSpace(mixture, point.weighted(mixture)));
    }
  }

  /**
   * The largest factor by which a plain weighted sum of the regrets can be scaled and still be at
   * most the ordered sum.
   */
  private double share(int[] mixture) {
    int[] ascending = Arrays.stream(mixture).sorted().toArray();
    double share = Double.MAX_VALUE;
    double ours = 0;
    double theirs = 0;
    for (int rank = 0; rank < ascending.length; rank++) {
      ours += weights.get(rank).doubleValue();
      theirs += ascending[ascending.length - 1 - rank];
      share = Math.min(share, ours / theirs);
    }
    return share;
  }

  /** Finds all optimal points, since later goals choose among them. */
  private List<Tradeoff.Point> optimalPoints() {
    List<Tradeoff.Point> points = new ArrayList<>();
    new ParetoFront(tradeoff, ideal)
        .search(
            this::narrow,
            point -> {
              offer(point);
              points.add(point);
              return true;
            });
    points.removeIf(point -> !total(point.values()).equals(total(best.values())));
    return points;
  }

  /** Shrinks a box as far as it still holds every point that is as good as the best. */
  private Optional<List<BigInteger>> narrow(List<BigInteger> box) {
    List<BigInteger> corner = box;
    for (int round = 0; round < NARROWING_ROUNDS; round++) {
      List<BigInteger> before = corner;
      List<BigInteger> floor =
          IntStream.range(0, box.size()).mapToObj(i -> least(i, before)).toList();
      if (!Vectors.isWithin(floor, before) || total(floor).compareTo(total(best.values())) > 0) {
        return Optional.empty();
      }
      corner = IntStream.range(0, box.size()).mapToObj(i -> most(i, floor, before.get(i))).toList();
      if (corner.equals(before)) {
        break;
      }
    }
    return Optional.of(corner);
  }

  /** The least that one cost can be if the others are within the corner. */
  private BigInteger least(int index, List<BigInteger> corner) {
    BigInteger least = ideal.get(index);
    for (HalfSpace space : halfSpaces) {
      BigInteger weight = space.weights().get(index);
      if (weight.signum() > 0) {
        BigInteger others =
            Vectors.dot(space.weights(), Vectors.with(corner, index, BigInteger.ZERO));
        BigInteger rest = space.least().subtract(others);
        least = least.max(BigIntegerMath.divide(rest, weight, RoundingMode.CEILING));
      }
    }
    return least;
  }

  /** The most that one cost can be, up to a limit, in a point as good as the best. */
  private BigInteger most(int index, List<BigInteger> floor, BigInteger limit) {
    BigInteger low = floor.get(index);
    BigInteger high = limit;
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).add(BigInteger.ONE).shiftRight(1);
      boolean fits = total(Vectors.with(floor, index, middle)).compareTo(total(best.values())) <= 0;
      low = fits ? middle : low;
      high = fits ? high : middle.subtract(BigInteger.ONE);
    }
    return low;
  }

  private void keepOnly(List<Tradeoff.Point> points) {
    IntList guards = new IntList();
    for (Tradeoff.Point point : points) {
      int guard = points.size() == 1 ? Lit.TRUE : run.engine.newLiteral();
      tradeoff.limit(run.engine, tradeoff.allGuardedBy(guard), point.values());
      guards.add(guard);
    }
    run.engine.addClause(guards);
  }
}
