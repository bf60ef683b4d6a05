package org.lexcudf.optimize.multi;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.Engine.Outcome;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.ConstraintSink;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;

/**
 * Several costs on one engine, with the means to ask for a model within bounds on all of them.
 *
 * <p>A search cannot refute such bounds by itself, since that takes counting. So a bound on the
 * costs is restated on <em>certificates</em>: weighted sums of them that core-guided search has
 * rewritten as their minimum plus what is left. A bound near that minimum leaves few choices.
 */
final class Tradeoff {
  private static final int FIRST_BUDGET = 1000;

  /** For every model, the floor is at most the sum of the costs under the weights. */
  private record Certificate(List<BigInteger> weights, WeightedSum floor) {}

  /** A model with the value of each cost. */
  record Point(Model model, List<BigInteger> values) {
    BigInteger weighted(List<BigInteger> weights) {
      return Vectors.dot(weights, values);
    }
  }

  final Engine engine;
  final List<WeightedSum> costs;

  /** Models that were met on the way. */
  final List<Point> points = new ArrayList<>();

  private final PbProblem constraints;
  private final List<Certificate> certificates = new ArrayList<>();

  Tradeoff(Engine engine, List<WeightedSum> costs, Model first) {
    this.engine = engine;
    this.costs = costs;

    this.constraints = engine.export();
    note(first);
  }

  Point note(Model model) {
    Point point = new Point(model, costs.stream().map(cost -> cost.valueIn(model)).toList());
    points.add(point);
    return point;
  }

  /** The least value of each cost on its own. */
  List<BigInteger> idealPoint() {
    List<BigInteger> ideal = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      List<BigInteger> zeros = Collections.nCopies(costs.size(), BigInteger.ZERO);
      ideal.add(certify(Vectors.with(zeros, i, BigInteger.ONE)).values().get(i));
    }
    return ideal;
  }

  /** A model with the least weighted sum, found on a copy so that the engine stays lean. */
  Point explore(List<BigInteger> weights) {
    ObjectiveBounds bounds = bounds(weights);
    CoreGuided.minimise(Engine.of(constraints, engine.stop()), bounds);
    return note(bounds.best());
  }

  /** Like {@link #explore}, but keeps the proof for later bounds. */
  Point certify(List<BigInteger> weights) {
    ObjectiveBounds bounds = bounds(weights);
    CoreGuided search = new CoreGuided(engine, bounds, false);
    search.advance();
    certificates.add(new Certificate(weights, search.floor()));
    return note(bounds.best());
  }

  private ObjectiveBounds bounds(List<BigInteger> weights) {
    Point start = Collections.min(points, Comparator.comparing(point -> point.weighted(weights)));
    return new ObjectiveBounds(WeightedSum.combine(costs, weights), start.model());
  }

  /** Makes each cost at most its limit if its guard is true. */
  void limit(ConstraintSink target, int[] guards, List<BigInteger> limits) {
    for (int i = 0; i < guards.length; i++) {
      Bounds.atMostIf(target, guards[i], costs.get(i), limits.get(i));
    }
    for (Certificate certificate : certificates) {
      int[] needed =
          IntStream.range(0, guards.length)
              .filter(i -> certificate.weights().get(i).signum() > 0)
              .map(i -> guards[i])
              .distinct()
              .toArray();
      if (needed.length == 1) {
        Bounds.atMostIf(
            target, needed[0], certificate.floor(), Vectors.dot(certificate.weights(), limits));
      }
    }
  }

  /** A model whose costs are within the limits. A search that takes long gets new certificates. */
  Optional<Point> within(List<BigInteger> limits) {
    for (long budget = FIRST_BUDGET; ; budget += budget / 2) {
      Optional<Point> known =
          points.stream()
              .filter(point -> Vectors.isWithin(point.values(), limits))
              .min(Comparator.comparing(Point::values, Vectors.IN_TURN));
      if (known.isPresent()) {
        return known;
      }
      int guard = engine.newLiteral();
      limit(engine, allGuardedBy(guard), limits);
      Outcome outcome = engine.solve(new int[] {guard}, budget);
      Optional<Point> found =
          outcome == Outcome.SATISFIED ? Optional.of(note(engine.model())) : Optional.empty();
      engine.retire(guard);
      if (outcome != Outcome.OUT_OF_BUDGET) {
        return found;
      }
      List<BigInteger> weights = WeightedSumSearch.hardest(points, limits, scales());
      if (certificates.stream().map(Certificate::weights).noneMatch(weights::equals)) {
        certify(weights);
      }
    }
  }

  /** Factors that bring the costs to about the same spread. */
  private List<BigInteger> scales() {
    List<BigInteger> spreads = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      int cost = i;
      List<BigInteger> values = Lists.transform(points, point -> point.values().get(cost));
      spreads.add(Collections.max(values).subtract(Collections.min(values)).max(BigInteger.ONE));
    }
    return spreads.stream().map(spread -> Collections.max(spreads).divide(spread)).toList();
  }

  /** A fresh engine whose models are those within the limits. */
  Engine copyWithin(List<BigInteger> limits) {
    Engine copy = Engine.of(engine.export(), engine.stop());
    limit(copy, allGuardedBy(Lit.TRUE), limits);
    return copy;
  }

  int[] allGuardedBy(int guard) {
    return costs.stream().mapToInt(cost -> guard).toArray();
  }
}
