package org.lexcudf.optimize.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.IntList;
import org.lexcudf.engine.Engine;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;
import org.lexcudf.pb.encode.Totalizer;

/**
 * Minimises one objective by OLL (Morgado, Dodaro and Marques-Silva, 2014).
 *
 * <p>Each core, a set of soft literals that cannot all hold, raises the lower bound by its least
 * weight, and is replaced by a counter of how many of them fail. At all times, the objective is the
 * lower bound plus the weights of the soft literals that fail, or more.
 */
public final class CoreGuided {
  private static final long SOFTS_PER_CORE = 8;

  private record Core(IntList literals, BigInteger weight) {}

  private final Engine engine;
  private final ObjectiveBounds bounds;
  private SoftLiterals softs;
  private Hubs hubs;
  private BigInteger lower;
  private int coreCount;

  /** From this much work on, a search that is rich in cores starts again with cliques. */
  private long cliquesDue;

  /**
   * Cores get their counters only when no further disjoint core is found (Berg and Järvisalo,
   * 2017).
   */
  private final List<Core> unrelaxed = new ArrayList<>();

  /** Whether constraints may be added that rule out models worse than the best one. */
  private final boolean prunes;

  public CoreGuided(Engine engine, ObjectiveBounds bounds, boolean prunes) {
    this.prunes = prunes;
    engine.retract(0);
    this.engine = engine;
    this.bounds = bounds;
    this.softs = new SoftLiterals(engine, bounds.objective);
    this.hubs = new Hubs(engine, softs);
    this.lower = bounds.objective.offset();
    this.cliquesDue = engine.propagations() + engine.tuning().workBeforeCliques();
    softs.descend();
  }

  private void startAgainWithCliques() {
    cliquesDue = Long.MAX_VALUE;
    engine.retract(0);
    unrelaxed.clear();
    softs = new SoftLiterals(engine, bounds.objective);
    hubs = new Hubs(engine, softs);
    lower = bounds.objective.offset().add(Cliques.merge(softs, engine));
    bounds.raise(lower);
    softs.descend();
  }

  /** Makes the bounds meet, and leaves the engine with the optimal models alone. */
  public static void minimise(Engine engine, ObjectiveBounds bounds) {
    CoreGuided search = new CoreGuided(engine, bounds, true);
    search.advance();
    search.finish();
  }

  /** Goes on until the engine's work is used up or the bounds meet, and tells if they do. */
  public boolean advance() {
    while (!bounds.isClosed() && !engine.isOutOfWork()) {
      if (engine.propagations() >= cliquesDue
          && coreCount * SOFTS_PER_CORE >= bounds.objective.size()) {
        startAgainWithCliques();
      } else {
        step();
      }
    }
    return bounds.isClosed();
  }

  /** After the bounds meet, leaves the engine with the optimal models alone. */
  public void finish() {
    Bounds.atMost(engine, floor(), bounds.upper());
    if (lower.compareTo(bounds.upper()) < 0) { // Another search proved the bound.
      Bounds.atMost(engine, bounds.objective, bounds.upper());
    }
  }

  /** The lower bound plus the weights of the soft literals that fail: at most the objective. */
  public WeightedSum floor() {
    relax();
    WeightedSum.Builder floor = new WeightedSum.Builder().add(lower);
    for (SoftLiteral soft : softs.all()) {
      floor.add(Lit.not(soft.literal), soft.weight);
    }
    return floor.build();
  }

  private void step() {
    if (harvest() || search() != Engine.Outcome.SATISFIED) {
      return;
    }

    boolean improved = bounds.offer(engine.model());
    if (!unrelaxed.isEmpty()) {
      relax();
    } else if (!softs.descend() && lower.compareTo(bounds.upper()) < 0) {
      throw new IllegalStateException("a model meets every soft literal, yet is above the bound");
    }
    if (improved && prunes) {
      hardenAbove(bounds.upper().subtract(lower));
    }
  }

  /**
   * Assumes all active soft literals, claiming the cores that propagation alone finds on the way.
   */
  private boolean harvest() {
    boolean found = false;
    softs.beginPass();
    while (softs.leftInPass() > 0) {
      if (!softs.assumeNext()) {
        claim(engine.core());
        found = true;
      }
    }

    hubs.findCores(this);
    return found;
  }

  private Engine.Outcome search() {
    Engine.Outcome outcome = engine.search(Engine.NO_LIMIT, null);
    if (outcome == Engine.Outcome.REFUTED) {
      claim(engine.core());
    }
    return outcome;
  }

  /** Raises the bound by a core's least weight, unless one of its members is used up. */
  void claim(int[] core) {
    if (core.length == 0) {
      throw new IllegalStateException("the constraints have a model, yet were refuted");
    }
    BigInteger weight = softs.of(core[0]).weight;
    for (int literal : core) {
      SoftLiteral soft = softs.of(literal);
      if (!soft.active) {
        hubs.noteBlockedBy(literal);
        return;
      }
      weight = weight.min(soft.weight);
    }
    for (int literal : core) {
      SoftLiteral soft = softs.of(literal);
      softs.reweigh(soft, soft.weight.subtract(weight));
    }
    coreCount++;
    unrelaxed.add(new Core(IntList.of(core), weight));
    lower = lower.add(weight);
    bounds.raise(lower);
  }

  private void relax() {
    for (Core core : unrelaxed) {
      int[] literals = core.literals().toArray();
      int[] failures = Lit.negated(literals);
      engine.addClause(failures);
      for (int literal : literals) {
        chargeSuccessor(softs.of(literal), core.weight());
      }
      if (failures.length > 1) {
        Totalizer counter = new Totalizer(failures);
        softs.add(new SoftLiteral(Lit.not(counter.atLeast(engine, 2)), core.weight(), counter, 2));
      }
    }
    unrelaxed.clear();
  }

  /** Moves the weight that a core took from a counter's output on to its next output. */
  private void chargeSuccessor(SoftLiteral soft, BigInteger weight) {
    Totalizer counter = soft.counter;
    if (counter == null || soft.count == counter.size()) {
      return;
    }
    if (soft.successor == null) {
      int count = soft.count + 1;
      soft.successor =
          softs.add(
              new SoftLiteral(Lit.not(counter.atLeast(engine, count)), weight, counter, count));
    } else {
      softs.reweigh(soft.successor, soft.successor.weight.add(weight));
    }
  }

  /** A soft literal that costs more than the gap holds in every model as good as the best one. */
  private void hardenAbove(BigInteger gap) {
    for (SoftLiteral soft : softs.all()) {
      if (soft.weight.compareTo(gap) > 0) {
        engine.addClause(soft.literal);
        softs.reweigh(soft, BigInteger.ZERO);
      }
    }
  }
}
