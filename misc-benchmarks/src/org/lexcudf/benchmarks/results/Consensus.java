package org.lexcudf.benchmarks.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lexcudf.Solver;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.report.picture.Dot;

/** The interval orders that are nearest to some votes, and what they have in common. */
public final class Consensus {
  /** There can be exponentially many, so the count ends somewhere. */
  public static final int MOST_COUNTED = 10_000;

  private final Votes votes;
  private final NearestOrders search;
  private final int mostCounted;

  /** The optimal orders that were counted, and then those that refuted a guess. */
  private final List<NearestOrders.Order> orders;

  private final boolean isComplete;
  private final List<String> undominated;

  public Consensus(Votes votes, Solver solver, int mostCounted) {
    this.votes = votes;
    this.search = new NearestOrders(votes, solver);
    this.mostCounted = mostCounted;
    this.orders = new ArrayList<>(search.list(mostCounted + 1));
    if (orders.isEmpty()) {
      throw new InputException("no interval order agrees with all the unanimous votes");
    }
    this.isComplete = orders.size() <= mostCounted;
    this.undominated = findUndominated();
  }

  public BigInteger distance() {
    return orders.get(0).distance();
  }

  /** Whether the first optimal order prefers one solver to another. */
  private boolean prefers(int better, int worse) {
    return orders.get(0).prefers(better, worse);
  }

  /** The solvers to which no optimal order prefers another. */
  public List<String> undominated() {
    return undominated;
  }

  private List<String> findUndominated() {
    return indices()
        .filter(worse -> indices().allMatch(better -> isInAll(better, worse, false)))
        .mapToObj(votes.solvers()::get)
        .toList();
  }

  /** Whether "better is preferred to worse" has the given truth value in every optimal order. */
  private boolean isInAll(int better, int worse, boolean isPreferred) {
    if (orders.stream().anyMatch(order -> order.prefers(better, worse) != isPreferred)) {
      return false;
    } else if (isComplete || better == worse) {
      return true;
    }
    Optional<NearestOrders.Order> against = search.against(better, worse, isPreferred);
    against.ifPresent(orders::add);
    return against.isEmpty();
  }

  private IntStream indices() {
    return IntStream.range(0, votes.solvers().size());
  }

  public List<String> summary() {
    return List.of(
        "distance from the votes: " + distance(),
        "optimal orders: " + (isComplete ? "" + orders.size() : "more than " + mostCounted),
        "undominated in all of them: "
            + (undominated.isEmpty() ? "none" : Printable.of(String.join(", ", undominated))));
  }

  /** A line for each solver that all optimal orders prefer to some others. */
  public List<String> preferences() {
    List<String> lines = new ArrayList<>();
    for (int better : indices().toArray()) {
      List<String> worse =
          indices()
              .filter(each -> isInAll(better, each, true))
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
  public String dot() {
    StringBuilder dot = new StringBuilder("digraph order {\n  node [shape=box];\n");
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
              .append(isInAll(better, worse, true) ? ";\n" : " [style=dashed];\n");
        }
      }
    }
    return dot.append("}\n").toString();
  }
}
