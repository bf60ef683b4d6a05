package org.lexcudf.optimize.core;

import java.math.BigInteger;
import java.util.List;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.kernel.Kernel;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.optimize.run.Strategy;
import org.lexcudf.pb.WeightedSum;
import org.lexcudf.pb.encode.Bounds;

/** Minimises one objective by raising its lower bound with cores; see {@link SoftLiterals}. */
public final class CoreGuided {
  private static final long NEVER = Long.MAX_VALUE;
  private static final long SOFTS_PER_CORE = 8;

  /** Looking for cliques costs about so many propagations for each soft literal. */
  private static final long CLIQUE_WORK_PER_SOFT = 100;

  private final Engine engine;
  private final ObjectiveBounds bounds;

  /** Whether constraints may be added that rule out models worse than the best one. */
  private final boolean prunes;

  private SoftLiterals softs;
  private Passes passes;

  /** From this much work on, the search goes on with {@link Repairs}. */
  private long repairsDue;

  /** From this much work on, a search that is rich in cores starts again with cliques. */
  private long cliquesDue;

  /** From this much work on, cores are shrunk. */
  private long shrinkingDue;

  public CoreGuided(Engine engine, ObjectiveBounds bounds, boolean prunes) {
    this.prunes = prunes;
    this.engine = engine;
    this.bounds = bounds;
    this.softs = new SoftLiterals(bounds.objective, engine.variableCount());
    this.passes = new Passes(softs, engine);
    this.cliquesDue = engine.propagations() + engine.tuning().workBeforeShortcuts();
    this.shrinkingDue = cliquesDue;
    boolean isFarOff =
        bounds.objective.countTrueIn(bounds.best()) >= engine.tuning().unmetForRepairs();
    long repairsFrom = isFarOff ? 0 : cliquesDue;
    this.repairsDue = mayRepair() ? repairsFrom : NEVER;
    softs.descend();
  }

  /** The usual {@link Strategy}: it minimises each level, which is then hardened. */
  public static void minimiseInTurn(LexicographicRun run, List<WeightedSum> levels) {
    for (WeightedSum level : levels) {
      minimise(run.engine, run.open(level));
      run.finishGoal();
    }
  }

  /** Makes the bounds meet, and leaves the engine with the optimal models alone. */
  public static void minimise(Engine engine, ObjectiveBounds bounds) {
    if (bounds.upper().equals(bounds.objective.offset())) {
      engine.retract(0);
      Bounds.atMost(engine, bounds.objective, bounds.upper());
      return;
    }
    CoreGuided search = new CoreGuided(engine, bounds, true);
    if (search.advanceUnlessTangled()) {
      search.finish();
    } else {
      minimiseInKernel(engine, bounds);
    }
  }

  /** The engine gets the counters and the hardening too, and so ends as after its own search. */
  private static void minimiseInKernel(Engine engine, ObjectiveBounds bounds) {
    Kernel kernel = Kernel.of(engine.export(), bounds.objective, engine.stop());
    Engine kernelEngine = engine.copyingBack(kernel.problem());
    kernelEngine.prefer(bounds.best());
    ObjectiveBounds.Listener passOn =
        (inKernel, hasNewModel) -> {
          if (hasNewModel) {
            bounds.offer(kernel.complete(inKernel.best()));
          }
          bounds.raise(inKernel.lower());
        };
    CoreGuided search =
        new CoreGuided(
            kernelEngine, new ObjectiveBounds(bounds.objective, bounds.best(), passOn), true);
    search.startAgainWithCliques();
    search.advance();
    search.finish();
    engine.prefer(bounds.best());
  }

  /** Goes on until the engine's work is used up or the bounds meet, and tells if they do. */
  public boolean advance() {
    while (!advanceUnlessTangled()) {
      startAgainWithCliques();
    }
    return bounds.isClosed();
  }

  /** Returns false early if many soft literals are too hard for {@link Repairs}. */
  private boolean advanceUnlessTangled() {
    while (!bounds.isClosed() && !engine.isOutOfWork()) {
      if (engine.propagations() >= repairsDue) {
        repairsDue = NEVER;
        if (!Repairs.narrowUnlessTangled(engine, softs, bounds)) {
          return bounds.isClosed();
        }
        goOnAfterRepairs();
      } else if (engine.propagations() >= cliquesDue
          && softs.coreCount() * SOFTS_PER_CORE >= bounds.objective.size()) {
        startAgainWithCliques();
      } else {
        step();
      }
    }
    return true;
  }

  private boolean mayRepair() {
    return engine.tuning().expectsLocalCores() && engine.canBeRepaired();
  }

  private void goOnAfterRepairs() {
    cliquesDue = engine.propagations() + CLIQUE_WORK_PER_SOFT * bounds.objective.size();
    shrinkingDue = cliquesDue;
    passes = new Passes(softs, engine);
  }

  private void startAgainWithCliques() {
    repairsDue = NEVER;
    cliquesDue = NEVER;
    shrinkingDue = 0;
    engine.retract(0);
    softs = new SoftLiterals(bounds.objective, engine.variableCount());
    softs.raiseLower(Cliques.merge(softs, engine));
    bounds.raise(softs.lower());
    softs.descend();
    if (mayRepair()) {
      Repairs.narrow(engine, softs, bounds);
    }
    passes = new Passes(softs, engine);
  }

  /** After the bounds meet, leaves the engine with the optimal models alone. */
  public void finish() {
    if (softs.lower().equals(bounds.upper())) {
      softs.relax(engine);
      hardenAbove(BigInteger.ZERO);
    } else { // Another search proved the bound.
      Bounds.atMost(engine, floor(), bounds.upper());
      Bounds.atMost(engine, bounds.objective, bounds.upper());
    }
  }

  /** The lower bound plus the weights of the soft literals that fail: at most the objective. */
  public WeightedSum floor() {
    softs.relax(engine);
    return softs.floor();
  }

  private void step() {
    boolean satisfied = passes.satisfyAll(repairsDue);
    bounds.raise(softs.lower());
    if (!satisfied) {
      return;
    }
    boolean improved = bounds.offer(engine.model());
    if (engine.tuning().expectsLocalCores() && engine.propagations() >= shrinkingDue) {
      softs.shrinkCores(engine);
    }
    BigInteger gap = bounds.upper().subtract(softs.lower());
    if (!softs.relax(engine) && !softs.descend() && gap.signum() > 0) {
      throw new IllegalStateException("a model meets every soft literal, yet is above the bound");
    }
    if (improved && prunes) {
      hardenAbove(gap);
    }
  }

  /** A soft literal that costs more than the gap holds in every model as good as the best one. */
  private void hardenAbove(BigInteger gap) {
    for (SoftLiteral soft : softs.all) {
      if (soft.weight.compareTo(gap) > 0) {
        engine.addClause(soft.literal);
        softs.reweigh(soft, BigInteger.ZERO);
      }
    }
  }
}
