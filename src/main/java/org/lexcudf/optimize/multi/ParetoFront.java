package org.lexcudf.optimize.multi;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.engine.PreferenceBrancher;
import org.lexcudf.optimize.core.TieBreak;
import org.lexcudf.optimize.optima.OptimalModels;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Lists the models that no other beats on one cost without losing on another. What is left to
 * search is a set of boxes; each new point splits the boxes that hold it (Klamroth et al., 2015).
 */
public final class ParetoFront {
  private final Tradeoff tradeoff;
  private final List<BigInteger> ideal;

  /** Each box holds the values up to its corner. */
  private final Set<List<BigInteger>> boxes = new LinkedHashSet<>();

  ParetoFront(Tradeoff tradeoff, List<BigInteger> ideal) {
    this.tradeoff = tradeoff;
    this.ideal = ideal;
  }

  /**
   * Gives the consumer one model for each point of the front, as it is proven.
   *
   * @param hints if not null, they choose among the models of a point
   */
  public static void list(
      PbProblem problem,
      List<WeightedSum> costs,
      @Nullable BranchingHints hints,
      StopSignal stop,
      Consumer<Model> found) {
    PreferenceBrancher brancher = hints == null ? null : new PreferenceBrancher(problem, hints);
    BiPredicate<Tradeoff, Tradeoff.Point> receiver =
        (tradeoff, point) -> {
          found.accept(
              brancher == null
                  ? point.model()
                  : TieBreak.choose(tradeoff.copyWithin(point.values()), brancher, point.model()));
          return true;
        };
    forEachPoint(problem, costs, stop, receiver);
  }

  /** Gives the receiver all the models of each point, until it returns false. */
  public static void listAllModels(
      PbProblem problem,
      List<WeightedSum> costs,
      StopSignal stop,
      Predicate<OptimalModels> receiver) {
    forEachPoint(
        problem,
        costs,
        stop,
        (tradeoff, point) ->
            receiver.test(new OptimalModels(tradeoff.copyWithin(point.values()), point.model())));
  }

  private static void forEachPoint(
      PbProblem problem,
      List<WeightedSum> costs,
      StopSignal stop,
      BiPredicate<Tradeoff, Tradeoff.Point> receiver) {
    Engine engine = Engine.of(problem, stop);
    if (engine.solve()) {
      Tradeoff tradeoff = new Tradeoff(engine, costs, engine.model());
      new ParetoFront(tradeoff, tradeoff.idealPoint())
          .search(Optional::of, point -> receiver.test(tradeoff, point));
    }
  }

  /**
   * Finds every point of the front that lies in the part of a box that is of interest, until the
   * receiver returns false.
   */
  void search(
      Function<List<BigInteger>, Optional<List<BigInteger>>> ofInterest,
      Predicate<Tradeoff.Point> receiver) {
    boxes.add(tradeoff.costs.stream().map(cost -> cost.offset().add(cost.span())).toList());
    while (!boxes.isEmpty()) {
      List<BigInteger> box = boxes.iterator().next();
      Optional<Tradeoff.Point> inside = ofInterest.apply(box).flatMap(tradeoff::within);
      if (inside.isEmpty()) {
        boxes.remove(box);
      } else {
        Tradeoff.Point point = improve(inside.get());
        split(point.values());
        if (!receiver.test(point)) {
          return;
        }
      }
    }
  }

  /** Lowers each cost in turn as far as the others allow. Steps double, since most are small. */
  private Tradeoff.Point improve(Tradeoff.Point start) {
    Tradeoff.Point point = start;
    for (int i = 0; i < ideal.size(); i++) {
      BigInteger lower = ideal.get(i);
      BigInteger step = BigInteger.ONE;
      while (lower.compareTo(point.values().get(i)) < 0) {
        BigInteger value = point.values().get(i);
        BigInteger probe = value.subtract(step).max(lower.add(value).shiftRight(1));
        Optional<Tradeoff.Point> better = tradeoff.within(Vectors.with(point.values(), i, probe));
        point = better.orElse(point);
        lower = better.isPresent() ? lower : probe.add(BigInteger.ONE);
        step = step.shiftLeft(1);
      }
    }
    return point;
  }

  private void split(List<BigInteger> point) {
    List<List<BigInteger>> holding =
        boxes.stream().filter(box -> Vectors.isWithin(point, box)).toList();
    holding.forEach(boxes::remove);
    for (List<BigInteger> box : holding) {
      for (int i = 0; i < point.size(); i++) {
        List<BigInteger> part = Vectors.with(box, i, point.get(i).subtract(BigInteger.ONE));
        if (Vectors.isWithin(ideal, part)
            && boxes.stream().noneMatch(other -> Vectors.isWithin(part, other))) {
          boxes.removeIf(other -> Vectors.isWithin(other, part));
          boxes.add(part);
        }
      }
    }
  }
}
