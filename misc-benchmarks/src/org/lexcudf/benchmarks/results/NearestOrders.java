package org.lexcudf.benchmarks.results;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lexcudf.PbInstance;
import org.lexcudf.PbModel;
import org.lexcudf.Solver;

/**
 * Finds the interval orders that are nearest to some votes, as the optimal models of an OPB file
 * (Le Berre, Marquis and Öztürk, 2009). Two solvers are indifferent if neither is preferred.
 *
 * <p>A relation without xPx is an interval order exactly if, with xPy and zPt, it has xPt or zPy.
 * Those are too many rules to write out, and votes break few. So the file gets a rule only when an
 * optimal model breaks it, and is then solved again.
 */
final class NearestOrders {
  /** How many models that are no interval orders one search may meet before it starts again. */
  private static final int MOST_FAILURES = 100;

  private final Votes votes;
  private final int size;
  private final Solver solver;
  private final StringBuilder objective = new StringBuilder();
  private final Set<String> constraints = new LinkedHashSet<>();

  /** An order: for each solver, those that it is preferred to. */
  record Order(List<BitSet> worse, BigInteger distance) {
    boolean prefers(int better, int other) {
      return worse.get(better).get(other);
    }
  }

  NearestOrders(Votes votes, Solver solver) {
    this.votes = votes;
    this.size = votes.solvers().size();
    this.solver = solver;
    long allIndifferent = 0;
    for (int better = 0; better < size; better++) {
      for (int worse = 0; worse < size; worse++) {
        allIndifferent += votes.preferring(better, worse);
        if (better != worse) {
          addPair(better, worse);
        }
      }
    }
    // OPB has no constants, so a variable that is always true carries this one.
    objective.append(" +").append(allIndifferent).append(" one");
    addClause(List.of("one"));
  }

  /**
   * Compared with indifference, a preference pleases those who share it by 1, and displeases all
   * others by 1.
   */
  private void addPair(int better, int worse) {
    int sharing = votes.preferring(better, worse);
    long cost = votes.voters() - 2L * sharing;
    objective.append(cost < 0 ? " " : " +").append(cost).append(' ');
    objective.append(literal(better, worse, true));
    if (sharing == votes.voters()) {
      addClause(List.of(literal(better, worse, true)));
    } else if (votes.indifferent(better, worse) == votes.voters()) {
      addClause(List.of(literal(better, worse, false)));
    }
  }

  private static String literal(int better, int worse, boolean isPreferred) {
    return (isPreferred ? "p" : "~p") + better + "_" + worse;
  }

  private void addClause(List<String> literals) {
    constraints.add("+1 " + String.join(" +1 ", literals) + " >= 1;\n");
  }

  private PbInstance instance() {
    return PbInstance.parse("min:" + objective + ";\n" + String.join("", constraints));
  }

  /** The optimal orders, up to a number. There are none if the unanimous votes allow none. */
  List<Order> list(int most) {
    while (true) {
      List<Order> orders = new ArrayList<>();
      List<Order> failures = new ArrayList<>();
      solver.listOptima(
          instance(),
          model -> {
            Order relation = relation(model);
            (addBrokenRules(relation) ? failures : orders).add(relation);
            return orders.size() < most && failures.size() < MOST_FAILURES;
          });
      // If any optimal model is an order, then the optimal orders are all among those models.
      if (failures.isEmpty() || (failures.size() < MOST_FAILURES && !orders.isEmpty())) {
        return orders;
      }
    }
  }

  /**
   * An optimal order in which a preference is not as given, if there is one. It needs a {@link
   * #list} before it, after which the file's optimum is that of the orders.
   */
  Optional<Order> against(int better, int worse, boolean isPreferred) {
    while (true) {
      Optional<Order> found =
          solver
              .counterexample(instance(), literal(better, worse, isPreferred))
              .map(this::relation);
      if (found.isEmpty() || !addBrokenRules(found.get())) {
        return found;
      }
    }
  }

  private Order relation(PbModel model) {
    List<BitSet> rows = new ArrayList<>();
    for (int better = 0; better < size; better++) {
      BitSet row = new BitSet();
      for (int worse = 0; worse < size; worse++) {
        row.set(worse, better != worse && model.isTrue(literal(better, worse, true)));
      }
      rows.add(row);
    }
    return new Order(rows, model.values().get(0));
  }

  /** Adds each rule that the relation breaks to the file, and returns whether it breaks any. */
  private boolean addBrokenRules(Order relation) {
    boolean isBroken = false;
    for (int x = 0; x < size; x++) {
      for (int z = x + 1; z < size; z++) {
        int[] ys = belowOnly(x, z, relation);
        for (int t : belowOnly(z, x, relation)) {
          for (int y : ys) {
            addRule(x, y, z, t);
            isBroken = true;
          }
        }
      }
    }
    return isBroken;
  }

  /** The solvers to which the first is preferred, and the second is not. */
  private static int[] belowOnly(int first, int second, Order relation) {
    BitSet only = (BitSet) relation.worse().get(first).clone();
    only.andNot(relation.worse().get(second));
    return only.stream().toArray();
  }

  private void addRule(int x, int y, int z, int t) {
    List<String> clause = Lists.newArrayList(literal(x, y, false), literal(z, t, false));
    if (x != t) {
      clause.add(literal(x, t, true));
    }
    if (z != y) {
      clause.add(literal(z, y, true));
    }
    addClause(clause);
  }
}
