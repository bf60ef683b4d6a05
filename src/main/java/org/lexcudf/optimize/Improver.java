package org.lexcudf.optimize;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;
import org.lexcudf.base.StopSignal;
import org.lexcudf.pb.Model;
import org.lexcudf.pb.PbProblem;
import org.lexcudf.pb.Preferences;
import org.lexcudf.pb.WeightedSum;

/**
 * Runs {@link Greedy} and then {@link LocalSearch} on a second thread when a solve takes long, so
 * that an interrupted one has a good model. It passes the better of the two searches' models on to
 * the observer. The exact search never hears from it, so a solve that finishes gives the same
 * answer with or without it.
 */
final class Improver extends Background<Boolean> implements Observer, AutoCloseable {
  private static final long DELAY_MILLIS = 300;

  private static final int MAX_CLAUSES = 2_000_000;

  /** After so many steps without gain, it rests as long as it works, and then ever longer. */
  private static final int PATIENCE = 500;

  private final PbProblem problem;
  private final Preferences preferences;
  private final List<WeightedSum> levels;
  private final Observer observer;
  private final StopSignal stop;

  /** All guarded by {@code this}. */
  private @Nullable Standing exact;

  private @Nullable Model improved;
  private boolean closed;

  private Improver(
      PbProblem problem,
      Preferences preferences,
      List<WeightedSum> levels,
      StopSignal outer,
      Observer observer) {
    this.problem = problem;
    this.preferences = preferences;
    this.levels = levels;
    this.observer = observer;
    // Not a child signal, since its conflicts should not count against a limit on them.
    this.stop =
        new StopSignal() {
          @Override
          protected boolean isCancelled() {
            return outer.isRaised();
          }
        };
  }

  /**
   * Null if there is nothing for it to do, or if the problem is so large that its index would take
   * memory that the exact search may need.
   */
  static @Nullable Improver of(
      PbProblem problem,
      Preferences preferences,
      List<Goal> goals,
      StopSignal stop,
      Observer observer) {
    List<WeightedSum> levels = new ArrayList<>();
    for (Goal goal : goals) {
      if (goal.kind() != Goal.Kind.PLAIN) {
        return null;
      }
      levels.add(goal.costs().get(0));
    }
    return levels.isEmpty() || problem.clauseCount() > MAX_CLAUSES
        ? null
        : new Improver(problem, preferences, levels, stop, observer);
  }

  @Override
  public synchronized void update(Standing standing) {
    boolean newModel = exact == null || exact.best() != standing.best();
    exact = standing;
    if (improved != null
        && (standing.proven() == levels.size()
            || (newModel && LocalSearch.compare(levels, standing.best(), improved) < 0))) {
      improved = null;
    }
    observer.update(
        improved == null ? standing : new Standing(improved, standing.proven(), standing.bound()));
  }

  @Override
  public void close() {
    stop.raise();
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    join();
  }

  @Override
  protected Boolean compute() {
    try {
      if (rest(DELAY_MILLIS)) {
        Greedy.sweep(problem, preferences, levels, stop).ifPresent(this::offer);
        search(new LocalSearch(problem, levels, stop));
      }
      return true;
    } catch (StopSignal.Stopped | InterruptedException | OutOfMemoryError e) {
      return false; // the exact search goes on alone, or ends too
    }
  }

  private void search(LocalSearch search) throws InterruptedException {
    int fruitless = 0;
    double owedMillis = 0;
    for (Standing from = current();
        from != null && from.proven() < levels.size();
        from = current()) {
      long start = System.nanoTime();
      Model next = search.step(from.best(), from.proven());
      fruitless = offer(next) ? 0 : fruitless + 1;
      owedMillis += (System.nanoTime() - start) / 1e6 * Math.min(10, fruitless / PATIENCE);
      if (!rest((long) owedMillis)) {
        return;
      }
      owedMillis %= 1;
    }
  }

  private synchronized @Nullable Standing current() {
    return exact == null || improved == null
        ? exact
        : new Standing(improved, exact.proven(), exact.bound());
  }

  /** Takes a model that is no worse, and tells whether it is better. */
  private synchronized boolean offer(Model model) {
    Standing before = requireNonNull(current());
    int order = LocalSearch.compare(levels, model, before.best());
    if (order <= 0 && before.proven() < levels.size() && !closed) {
      improved = model;
      if (order < 0) {
        observer.update(requireNonNull(current()));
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
