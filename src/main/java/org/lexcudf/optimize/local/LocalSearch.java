package org.lexcudf.optimize.local;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.lexcudf.base.IntList;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Stopped;
import org.lexcudf.engine.Engine;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.run.LexicographicRun;
import org.lexcudf.optimize.run.ObjectiveBounds;
import org.lexcudf.optimize.run.SearchListener;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.pb.Lit;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/** Large-neighbourhood search: improves a model by solving small parts of the problem exactly. */
public final class LocalSearch {
  private static final int SMALLEST = 30;
  private static final int CONFLICTS_PER_PART = 150;
  private static final int WORK_PER_PART = 10_000;

  private final WeightedSum objective;
  private final StopSignal stop;
  private final Random random = new Random(1);
  private final Neighbourhoods neighbourhoods;
  private final PbProblem problem;

  /** Grows while parts are solved easily, and shrinks when one is too hard. */
  private double size = 100;

  private boolean onPlateau;
  private long work;

  public LocalSearch(PbProblem problem, WeightedSum objective, StopSignal stop) {
    this.objective = objective;
    this.stop = stop;
    this.neighbourhoods = new Neighbourhoods(problem, random, stop);
    this.problem = problem;
  }

  /** A model that is no worse. */
  Model step(Model model) {
    IntList costly = new IntList();
    for (int i = 0; i < objective.size(); i++) {
      if (model.isTrue(objective.literal(i))) {
        costly.add(objective.literal(i));
      }
    }
    if (costly.isEmpty()) {
      return model;
    }
    Neighbourhoods.Cutout cutout = neighbourhoods.around(model, costly, (int) size);
    work += objective.size() / 4 + 10L * cutout.problem.clauseCount();
    AtomicReference<SearchProgress> last = new AtomicReference<>();
    boolean solved = true;
    try {
      solve(cutout, last::set);
    } catch (Stopped e) {
      stop.check();
      solved = false;
    }

    SearchProgress reached = last.get();
    Model next = reached == null ? model : cutout.widen(reached.best());
    int order = objective.valueIn(next).compareTo(objective.valueIn(model));
    double growth = order < 0 ? 1.3 : 1.05;
    size = Math.max(SMALLEST, Math.min(problem.variableCount(), size * (solved ? growth : 0.7)));
    onPlateau = solved && order >= 0;
    return order <= 0 ? next : model;
  }

  private void solve(Neighbourhoods.Cutout cutout, SearchListener listener) {
    StopSignal budget =
        new StopSignal(stop).afterConflicts(CONFLICTS_PER_PART).afterWork(WORK_PER_PART);
    Engine engine = Engine.of(cutout.problem, budget);

    // On a plateau, a random start leads to another of the equally good models.
    for (int variable = 1; variable < cutout.problem.variableCount(); variable++) {
      engine.prefer(onPlateau ? Lit.of(variable) + random.nextInt(2) : cutout.current(variable));
    }

    if (!engine.solve()) {
      throw new IllegalStateException("a part of a model has no model");
    }
    WeightedSum.Builder part = new WeightedSum.Builder();
    for (int i = 0; i < objective.size(); i++) {
      int literal = cutout.local(objective.literal(i));
      if (Lit.variable(literal) != 0) {
        part.add(literal, objective.weight(i));
      }
    }
    try {
      LexicographicRun run = new LexicographicRun(engine, engine.model(), listener);
      CoreGuided.minimiseInTurn(run, List.of(part.build()));
    } finally {
      work += 2 * engine.propagations();
    }
  }

  /** Improves the best model, for about as long as an engine takes for some work. */
  public void advance(ObjectiveBounds bounds, long amount) {
    Model model = bounds.best();
    if (!problem.holdsIn(model)) {
      return; // The model is older than some variables that an earlier level has added.
    }
    for (long end = work + amount; work < end && !bounds.isClosed(); work++) {
      model = step(model);
      bounds.offer(model);
    }
  }
}
