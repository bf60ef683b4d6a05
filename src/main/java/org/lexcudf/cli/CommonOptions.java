package org.lexcudf.cli;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.optimize.SearchOptions;
import org.lexcudf.optimize.multi.Balancer;
import org.lexcudf.text.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that every command takes, anywhere on the line. */
final class CommonOptions {
  /** Which reader handles plain stanzas. */
  enum Lane {
    FAST,
    GRAMMAR
  }

  @Option(
      names = {"-c", "--criteria"},
      paramLabel = "CRITERIA",
      scope = CommandLine.ScopeType.INHERIT,
      description = "What to optimise, such as -removed,-changed (default: paranoid).")
  @Nullable String criteria;

  @Option(
      names = "--timeout",
      paramLabel = "LIMIT",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Answer with the best so far after 30s, 2m, or 2000c conflicts; 0 is no limit.")
  @Nullable Timeout timeout;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Where the answer goes (default: stdout).")
  @Nullable String output;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      scope = CommandLine.ScopeType.INHERIT,
      description = "core (the default), iterative, aggregate, rescale or portfolio.")
  SearchOptions.@Nullable Method strategy;

  @Option(
      names = "--balance",
      paramLabel = "NAME",
      scope = CommandLine.ScopeType.INHERIT,
      description = "How to find the least regret: binary (the default), strengthen or relax.")
  Balancer.Order balance = SearchOptions.DEFAULT.balance();

  @Option(
      names = "--pb-solver",
      paramLabel = "COMMAND",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Optimise each level with this command, which is given an OPB file.")
  @Nullable String pbSolver;

  @Option(
      names = "--threads",
      paramLabel = "N",
      scope = CommandLine.ScopeType.INHERIT,
      description = "With 1, search on one thread; more than 2 are never used.")
  int threads = SearchOptions.DEFAULT.threads();

  @Option(
      names = "--strict",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Refuse whatever cudf-check refuses.")
  boolean strict;

  @Option(
      names = "--parser",
      paramLabel = "fast|grammar",
      scope = CommandLine.ScopeType.INHERIT,
      description = "With grammar, even plain stanzas are read by the grammar.")
  Lane parser = Lane.FAST;

  @Option(
      names = {"-v", "--verbose"},
      scope = CommandLine.ScopeType.INHERIT,
      description = "Print timings, sizes and measures on stderr.")
  boolean verbose;

  ReadOptions reading(boolean needsRequest) {
    return new ReadOptions(strict, parser == Lane.FAST, needsRequest, Limits.DEFAULT);
  }

  /** The criteria, which may be given as an argument or as the option. */
  @Nullable String criteria(@Nullable String argument) {
    if (argument != null && criteria != null) {
      throw new InputException(
          "the criteria are given twice: "
              + Printable.quoted(criteria)
              + " and "
              + Printable.quoted(argument));
    }
    return argument != null ? argument : criteria;
  }

  String output() {
    return output == null ? Source.STANDARD : output;
  }

  SearchOptions tactics() {
    if (threads < 1) {
      throw new InputException("--threads must be 1 or more");
    }
    if (strategy != null && pbSolver != null) {
      throw new InputException("--pb-solver takes the place of --strategy; give only one");
    }
    return SearchOptions.DEFAULT
        .with(strategy == null ? SearchOptions.DEFAULT.method() : strategy)
        .with(balance)
        .withExternalSolver(pbSolver)
        .withThreads(threads);
  }
}
