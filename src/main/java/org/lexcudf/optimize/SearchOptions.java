package org.lexcudf.optimize;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.engine.Tuning;
import org.lexcudf.optimize.core.CoreGuided;
import org.lexcudf.optimize.external.ExternalStrategy;
import org.lexcudf.optimize.multi.Balancer;
import org.lexcudf.optimize.run.Strategy;

/**
 * How to optimise. No choice here changes the optimum.
 *
 * @param externalSolver if not null, a shell command that takes the place of the method
 */
public record SearchOptions(
    Method method,
    Balancer.Order balance,
    @Nullable String externalSolver,
    Threads threads,
    Tuning tuning) {
  /** The lexicographic strategies; see docs/criteria.md. */
  public enum Method {
    CORE,
    ITERATIVE,
    AGGREGATE,
    RESCALE,
    PORTFOLIO
  }

  public static final SearchOptions DEFAULT =
      new SearchOptions(Method.CORE, Balancer.Order.BINARY, null, Threads.usual(), Tuning.DEFAULT);

  public SearchOptions with(Method other) {
    return new SearchOptions(other, balance, externalSolver, threads, tuning);
  }

  public SearchOptions with(Balancer.Order other) {
    return new SearchOptions(method, other, externalSolver, threads, tuning);
  }

  public SearchOptions with(Tuning other) {
    return new SearchOptions(method, balance, externalSolver, threads, other);
  }

  public SearchOptions with(Threads others) {
    return new SearchOptions(method, balance, externalSolver, others, tuning);
  }

  /** The same options for a problem that need not be about packages. */
  public SearchOptions forAnyProblem() {
    return with(tuning.forAnyProblem());
  }

  public SearchOptions withThreads(int limit) {
    return with(new Threads(limit));
  }

  public SearchOptions withExternalSolver(@Nullable String command) {
    return new SearchOptions(method, balance, command, threads, tuning);
  }

  /** Whether a universe is so large that a solve should start with a small part of it. */
  public boolean startsSmall(long packages) {
    return packages >= tuning.hugeUniverse() && externalSolver == null;
  }

  boolean hasSpareThread() {
    return threads.limit() > 1 && method != Method.PORTFOLIO && externalSolver == null;
  }

  Strategy strategy() {
    if (externalSolver != null) {
      return new ExternalStrategy(externalSolver);
    }
    return switch (method) {
      case CORE -> CoreGuided::minimiseInTurn;
      case ITERATIVE -> Strategies::iterative;
      case AGGREGATE -> Strategies::aggregate;
      case RESCALE -> Strategies::rescale;
      case PORTFOLIO -> new PortfolioStrategy(threads);
    };
  }
}
