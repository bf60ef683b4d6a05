package org.lexcudf.optimize.local;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.StopSignal;
import org.lexcudf.base.work.Threads;
import org.lexcudf.optimize.multi.Goal;
import org.lexcudf.optimize.run.SearchListener;
import org.lexcudf.optimize.run.SearchProgress;
import org.lexcudf.pb.BranchingHints;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.WeightedSum;

/**
 * Runs {@link Greedy}, and then {@link HubSearch} on a second thread when a solve takes long, so
 * that an interrupted one has a good model. It passes the better of the two searches' models on to
 * the listener. The exact search never hears from it, so a solve that finishes gives the same
 * answer with or without it.
 */
public final class Improver implements SearchListener, AutoCloseable {
  private static final long DELAY_MILLIS = 500;

  private static final int MAX_CLAUSES = 2_000_000;

  /**
   * After so much work without gain, it rests as long as it works, and then ever longer. A busy
   * second thread slows the exact search.
   */
  private static final double PATIENCE_MILLIS = 500;

  private static final double MOST_REST_PER_WORK = 10;

  private final PbProblem problem;
  private final BranchingHints hints;
  private final List<WeightedSum> levels;
  private final SearchListener listener;
  private final StopSignal stop;
  private @Nullable Job job;

  /** This field and the next two are guarded by {@code this}. */
  private @Nullable SearchProgress exact;

  private @Nullable Model improved;
  private boolean closed;

  private Improver(
      PbProblem problem,
      BranchingHints hints,
      List<WeightedSum> levels,
      StopSignal outer,
      SearchListener listener) {
    this.problem = problem;
    this.hints = hints;
    this.levels = levels;

    this.listener = listener;
    // It is no child of the outer signal, since its conflicts should not count against a limit on
    // them.
    this.stop =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            return outer.isRaised();
          }
        };
  }

  /**
   * Returns null if there is nothing for it to do, or if the problem is so large that its own
   * engines would take memory that the exact search may need.
   */
  public static @Nullable Improver of(
      PbProblem problem,
      BranchingHints hints,
      List<Goal> goals,
      StopSignal stop,
      SearchListener listener) {
    List<WeightedSum> levels = new ArrayList<>();
    for (Goal goal : goals) {
      if (goal.kind() != Goal.Kind.PLAIN) {
        return null;
      }
      levels.add(goal.costs().get(0));
    }
    return levels.isEmpty() || problem.clauseCount() > MAX_CLAUSES
        ? null
        : new Improver(problem, hints, levels, stop, listener);
  }

  @Override
  public synchronized void update(SearchProgress progress) {
    boolean newModel = exact == null || exact.best() != progress.best();
    exact = progress;
    if (improved != null
        && (progress.proven() == levels.size()
            || (newModel && WeightedSum.compare(levels, progress.best(), improved) < 0))) {
      improved = null;
    }
    listener.update(current());
  }

  @Override
  public void close() {
    stop.raise();
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    if (job != null) {
      job.await(); // However it ended, the exact search does not depend on it.
    }
  }

  private void improve() {
    try {
      if (rest(DELAY_MILLIS)) {
        Greedy.sweep(problem, hints, levels, stop).ifPresent(this::offer);
        search();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Starts to improve, unless no thread is free. */
  public void start(Threads threads) {
    job = threads.fork("lexcudf-improve", this::improve);
  }

  private void search() throws InterruptedException {
    HubSearch search = new HubSearch(problem, levels, stop);
    double fruitlessMillis = 0;
    double restMillis = 0;
    while (rest((long) restMillis)) {
      long start = System.nanoTime();
      SearchProgress from = current();
      Model next = search.step(from.best(), from.proven());
      double millis = (System.nanoTime() - start) / 1e6;
      boolean hasGained = offer(next) || current().best() != next;
      fruitlessMillis = hasGained ? 0 : fruitlessMillis + millis;
      restMillis = millis * Math.min(MOST_REST_PER_WORK, fruitlessMillis / PATIENCE_MILLIS);
    }
  }

  /** The exact search has reported its first model before this thread starts. */
  private synchronized SearchProgress current() {
    SearchProgress progress = requireNonNull(exact);
    return improved == null
        ? progress
        : new SearchProgress(improved, progress.proven(), progress.bound());
  }

  /** Takes a model that is no worse, and tells whether it is better. */
  private synchronized boolean offer(Model model) {
    SearchProgress before = current();
    int order = WeightedSum.compare(levels, model, before.best());
    if (order <= 0 && before.proven() < levels.size() && !closed) {
      improved = model;
      if (order < 0) {
        listener.update(current());
      }
    }
    return order < 0;
  }

  /** Waits, and tells whether there is still a reason to go on. */
  private synchronized boolean rest(long millis) throws InterruptedException {
    long end = System.nanoTime() + 1_000_000 * millis;
    while (!closed && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return !closed && !stop.isRaised();
  }
}
