package org.lexcudf.optimize.linear;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.pb.Linear;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Minimises one objective by splitting on fractional variables. It dives from the node with the
 * least bound. An engine propagates each node's decisions, and makes every model.
 */
public final class BranchAndBound {
  private static final long MAX_CELLS = 2_000_000;
  private static final int MAX_COST_BITS = 50;
  private static final int MAX_QUEUED = 200_000;
  private static final int CUT_ROUNDS = 25;
  private static final int LONGEST_KNAPSACK = 2000;
  private static final double FRACTION = 1e-6;

  /** How many steps of the simplex take as long as a propagation of an engine. */
  private static final int STEPS_PER_PROPAGATION = 250;

  /**
   * The models that have the literals of a node and of its ancestors.
   *
   * @param distance how far the last literal was from true in the parent's relaxation
   */
  private record Node(@Nullable Node parent, IntList literals, double bound, double distance) {}

  private final Engine engine;
  private final ObjectiveBounds bounds;
  private final StopSignal stop;
  private final List<Linear> constraints = new ArrayList<>();
  private final double[] costs;
  private final PriorityQueue<Node> queued =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Deque<Node> diving = new ArrayDeque<>();
  private final Relaxation lp;

  /** The constant that the objective adds to that of the relaxation. */
  private BigInteger offset;

  /** The objective's values differ by multiples of this. */
  private BigInteger step = BigInteger.ZERO;

  /** By literal, the total and the number of the rises of the bound per unit of distance. */
  private final double[] rises;

  private final int[] trials;

  public BranchAndBound(PbProblem problem, ObjectiveBounds bounds, StopSignal stop) {
    this.engine = Engine.of(problem, stop);
    this.bounds = bounds;
    this.stop = stop;
    this.costs = new double[problem.variableCount()];
    this.rises = new double[2 * costs.length];
    this.trials = new int[rises.length];
    WeightedSum objective = bounds.objective;
    offset = objective.offset();
    for (int i = 0; i < objective.size(); i++) {
      boolean negated = Lit.isNegated(objective.literal(i));
      costs[Lit.variable(objective.literal(i))] =
          (negated ? -1 : 1) * objective.weight(i).doubleValue();
      offset = negated ? offset.add(objective.weight(i)) : offset;
      step = step.gcd(objective.weight(i));
    }
    for (int clause = 0; clause < problem.clauseCount(); clause++) {
      if (problem.clause(clause).length > 1) {
        constraints.add(Linear.atLeast(1, problem.clause(clause)));
      }
    }
    constraints.addAll(problem.linears());
    diving.add(new Node(null, new IntList(), Double.NEGATIVE_INFINITY, 0));
    lp = strengthened();
  }

  /** Whether a dense dictionary is small, and every total of the objective exact as a double. */
  public static boolean suits(PbProblem problem, WeightedSum objective) {
    return (long) problem.variableCount() * (problem.clauseCount() + problem.linears().size())
            <= MAX_CELLS
        && objective.span().bitLength() <= MAX_COST_BITS;
  }

  /** Goes on for about as long as an engine takes for some work, or until the bounds meet. */
  public void advance(long work) {

    long end = lp.work + STEPS_PER_PROPAGATION * work;
    while (lp.work < end && !bounds.isClosed()) {
      stop.check();
      Node node = diving.isEmpty() ? queued.poll() : diving.removeLast();
      if (node == null) {
        bounds.raise(bounds.upper());
      } else if (node.bound() <= cutoff()) {
        visit(node);
      }
    }
  }

  /** Only a relaxation with at most this value can hold a better model. */
  private double cutoff() {
    return bounds.upper().subtract(offset).subtract(step).doubleValue();
  }

  private Relaxation strengthened() {
    List<Linear> knapsacks =
        constraints.stream()
            .filter(each -> each.degree > 1 && each.literals.length <= LONGEST_KNAPSACK)
            .toList();
    int most = 2 * constraints.size() + 50;
    for (int round = 0; ; round++) {
      Relaxation relaxed = new Relaxation(constraints, costs, stop);
      int before = constraints.size();
      if (round < CUT_ROUNDS && before < most && Double.isFinite(bound(new int[0], relaxed))) {
        knapsacks.forEach(
            knapsack -> CoverCuts.separate(knapsack, relaxed).ifPresent(constraints::add));
      }
      if (constraints.size() == before) {
        return relaxed;
      }
    }
  }

  private double bound(int[] decisions, Relaxation relaxed) {
    relaxed.work += 20L * costs.length;
    if (!engine.assumeOnly(decisions)) {
      return Double.POSITIVE_INFINITY;
    }
    for (int variable = 0; variable < costs.length; variable++) {
      relaxed.setBounds(
          variable,
          engine.isTrue(Lit.of(variable)) ? 1 : 0,
          engine.isTrue(Lit.not(Lit.of(variable))) ? 0 : 1);
    }
    return relaxed.solve(cutoff());
  }

  private static int[] decisions(Node leaf) {
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = leaf; node != null; node = node.parent()) {
      path.addFirst(node);
    }
    IntList literals = new IntList();
    path.forEach(node -> literals.addAll(node.literals()));
    return literals.toArray();
  }

  private void visit(Node node) {
    int[] decisions = decisions(node);
    double bound = bound(decisions, lp);
    if (node.distance() > FRACTION && Double.isFinite(bound - node.bound())) {
      rises[node.literals().last()] += Math.max(0, bound - node.bound()) / node.distance();
      trials[node.literals().last()]++;
    }
    int variable = bound > cutoff() ? 0 : mostTelling();
    if (bound <= cutoff() && (variable == 0 || isWhole(lp.value(Lit.of(variable))))) {
      offerRounded();
    }
    if (variable == 0 || bound > cutoff()) {
      return;
    }
    Node parent = new Node(node, forced(bound, variable), bound, 0);
    int nearer = lp.value(Lit.of(variable)) >= 0.5 ? Lit.of(variable) : Lit.not(Lit.of(variable));
    (queued.size() < MAX_QUEUED ? queued : diving)
        .add(new Node(parent, IntList.of(Lit.not(nearer)), bound, lp.value(nearer)));
    diving.add(new Node(parent, IntList.of(nearer), bound, 1 - lp.value(nearer)));
  }

  private static boolean isWhole(double value) {
    return value < FRACTION || value > 1 - FRACTION;
  }

  /** The literals whose opposite would by itself lift the bound above the cutoff. */
  private IntList forced(double bound, int except) {
    IntList forced = new IntList(0);
    double room = cutoff() - bound;
    for (int variable = 1; variable < costs.length; variable++) {
      if (lp.isFree(variable) && variable != except && Math.abs(lp.reducedCost(variable)) > room) {
        forced.add(lp.reducedCost(variable) < 0 ? Lit.of(variable) : Lit.not(Lit.of(variable)));
      }
    }
    return forced;
  }

  /** The free variable whose two sides promise to raise the bound most, or 0 if none is free. */
  private int mostTelling() {
    int best = 0;
    double highest = -2;
    for (int variable = 1; variable < costs.length; variable++) {
      int literal = Lit.of(variable);
      if (lp.isFree(variable)) {
        double promise =
            isWhole(lp.value(literal)) ? -1 : promise(literal) * promise(Lit.not(literal));
        best = best == 0 || promise > highest ? variable : best;
        highest = Math.max(highest, promise);
      }
    }
    return best;
  }

  /** The expected rise of the bound from branching on a literal. An untried one ranks highest. */
  private double promise(int literal) {
    double rise = trials[literal] == 0 ? 1e15 : rises[literal] / trials[literal];
    return Math.max(FRACTION, rise * (1 - lp.value(literal)));
  }

  private void offerRounded() {
    int[] rounded = IntStream.range(1, costs.length).map(lp::roundedLiteral).toArray();
    if (engine.solve(rounded)) {
      bounds.offer(engine.model());
    }
  }
}
