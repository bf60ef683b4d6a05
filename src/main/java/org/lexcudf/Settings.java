package org.lexcudf;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexcudf.criteria.Criteria;
import org.lexcudf.optimize.SearchOptions;

/** What a {@link Solver} has been told. It is changed only while it is a fresh copy. */
final class Settings {

  @Nullable Criteria criteria;
  SearchOptions options = SearchOptions.DEFAULT;
  boolean hasOwnStrategy;
  @Nullable Duration timeout;
  @Nullable Instant deadline;
  long conflicts = Long.MAX_VALUE;
  BooleanSupplier cancelled = () -> false;
  Consumer<Progress> listener = progress -> {};

  Settings copy() {
    Settings copy = new Settings();

    copy.criteria = criteria;
    copy.options = options;
    copy.hasOwnStrategy = hasOwnStrategy;
    copy.timeout = timeout;
    copy.deadline = deadline;
    copy.conflicts = conflicts;
    copy.cancelled = cancelled;
    copy.listener = listener;
    return copy;
  }

  /** Each call gets threads of its own, so that calls side by side do not take each other's. */
  SearchOptions optionsForOneCall() {
    return options.withThreads(options.threads().limit());
  }

  /** How long a call that starts now may take, or null if that is not limited. */
  @Nullable Duration timeLimit() {
    Duration left = deadline == null ? null : Duration.between(Instant.now(), deadline);
    return left == null || (timeout != null && timeout.compareTo(left) < 0) ? timeout : left;
  }
}
