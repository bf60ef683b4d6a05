package org.lexcudf.optimize;

import org.jspecify.annotations.Nullable;

/**
 * How to optimise. No choice here changes the optimum.
 *
 * @param externalSolver if not null, a shell command that takes the place of the method
 * @param threads how many may work at once
 */
public record Tactics(
    Method method, Balance balance, @Nullable String externalSolver, int threads) {
  /** The lexicographic strategies; see docs/strategies.md. */
  public enum Method {
    CORE,
    ITERATIVE,
    AGGREGATE,
    RESCALE,
    PORTFOLIO
  }

  /** The order in which bounds on the largest regret are tried. */
  public enum Balance {
    STRENGTHEN,
    RELAX,
    BINARY
  }

  public static final Tactics DEFAULT = new Tactics(Method.CORE, Balance.BINARY, null, 2);

  public Tactics with(Method other) {
    return new Tactics(other, balance, externalSolver, threads);
  }

  public Tactics with(Balance other) {
    return new Tactics(method, other, externalSolver, threads);
  }

  boolean hasSpareThread() {
    return threads > 1 && method != Method.PORTFOLIO && externalSolver == null;
  }

  Strategy strategy() {
    if (externalSolver != null) {
      return new ExternalStrategy(externalSolver);
    }
    return switch (method) {
      case CORE -> new CoreStrategy();
      case ITERATIVE -> new IterativeStrategy();
      case AGGREGATE -> new AggregateStrategy();
      case RESCALE -> new RescaleStrategy();
      case PORTFOLIO -> new PortfolioStrategy(threads);
    };
  }
}
