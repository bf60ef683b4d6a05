package org.lexcudf.benchmarks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.PbInstance;
import org.lexcudf.PbModel;
import org.lexcudf.Solver;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.report.picture.Dot;

/** The interval orders that are nearest to some votes, and what they have in common. */
final class Consensus {
  /** There can be exponentially many, so the count ends somewhere. */
  static final int MOST_COUNTED = 10_000;

  private final Votes votes;
  private final Solver solver;
  private final PbInstance instance;
  private final int mostCounted;

  /** The optimal orders that were counted, and then those that refuted a guess. */
  private final List<PbModel> orders = new ArrayList<>();

  private final boolean isComplete;

  Consensus(Votes votes, Solver solver, int mostCounted) {
    this.votes = votes;
    this.solver = solver;
    this.instance = PbInstance.parse(OrderEncoding.of(votes));
    this.mostCounted = mostCounted;
    solver.listOptima(instance, order -> orders.add(order) && orders.size() <= mostCounted);
    if (orders.isEmpty()) {
      throw new InputException("no interval order agrees with all the unanimous votes");
    }
    this.isComplete = orders.size() <= mostCounted;
  }

  BigInteger distance() {
    return orders.get(0).values().get(0);
  }

  /** Whether the first optimal order prefers one solver to another. */
  boolean prefers(int better, int worse) {
    return better != worse && orders.get(0).isTrue(OrderEncoding.prefers(better, worse));
  }

  /** The solvers to which no optimal order prefers another. */
  List<String> undominated() {
    return indices()
        .filter(
            worse ->
                indices()
                    .allMatch(
                        better ->
                            better == worse
                                || holdsInAll("~" + OrderEncoding.prefers(better, worse))))
        .mapToObj(votes.solvers()::get)
        .toList();
  }

  private boolean holdsInAll(String literal) {
    if (!orders.stream().allMatch(order -> order.isTrue(literal))) {
      return false;
    }
    Optional<PbModel> against =
        isComplete ? Optional.empty() : solver.counterexample(instance, literal);
    against.ifPresent(orders::add);
    return against.isEmpty();
  }

  private IntStream indices() {
    return IntStream.range(0, votes.solvers().size());
  }

  List<String> summary() {
    List<String> undominated = undominated();
    return List.of(
        "distance from the votes: " + distance(),
        "optimal orders: " + (isComplete ? "" + orders.size() : "more than " + mostCounted),
        "undominated in all of them: "
            + (undominated.isEmpty() ? "none" : Printable.of(String.join(", ", undominated))));
  }

  /** A line for each solver that all optimal orders prefer to some others. */
  List<String> preferences() {
    List<String> lines = new ArrayList<>();
    for (int better : indices().toArray()) {
      List<String> worse =
          indices()
              .filter(each -> each != better && holdsInAll(OrderEncoding.prefers(better, each)))
              .mapToObj(votes.solvers()::get)
              .toList();
      if (!worse.isEmpty()) {
        lines.add(
            Printable.of(
                votes.solvers().get(better) + " is preferred to " + String.join(", ", worse)));
      }
    }
    return lines;
  }

  /** The first optimal order, without the edges that follow from others. */
  String dot() {
    StringBuilder dot = new StringBuilder("digraph order {\n  node [shape=box];\n");
    List<String> undominated = undominated();
    for (int index : indices().toArray()) {
      String name = votes.solvers().get(index);
      dot.append("  s" + index + " [label=" + Dot.quote(List.of(Printable.of(name))))
          .append(undominated.contains(name) ? ", style=bold];\n" : "];\n");
    }
    for (int better : indices().toArray()) {
      for (int worse : indices().toArray()) {
        if (prefers(better, worse)
            && indices().noneMatch(middle -> prefers(better, middle) && prefers(middle, worse))) {
          dot.append("  s" + better + " -> s" + worse)
              .append(
                  holdsInAll(OrderEncoding.prefers(better, worse)) ? ";\n" : " [style=dashed];\n");
        }
      }
    }
    return dot.append("}\n").toString();
  }
}
