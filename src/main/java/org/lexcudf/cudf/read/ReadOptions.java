package org.lexcudf.cudf.read;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.text.Limits;

/**
 * How to read a document.
 *
 * @param strict whether to refuse whatever the reference library refuses
 * @param fastLane whether to scan plain stanzas without the grammar
 * @param needsRequest whether a missing request stanza earns a warning
 * @param needed the only declared properties that will be read, or null if any may be
 */
public record ReadOptions(
    boolean strict,
    boolean fastLane,
    boolean needsRequest,
    Limits limits,
    @Nullable NeededProperties needed,
    Threads threads) {
  /**
   * The declared properties that a run will read. Once the input is longer than {@code afterBytes},
   * the text of all others is checked and then dropped, which costs time but saves the memory that
   * a huge input lacks.
   */
  public record NeededProperties(long afterBytes, Set<String> names) {
    public NeededProperties(Set<String> names) {
      this(64 << 20, names);
    }
  }

  public ReadOptions(boolean strict, boolean fastLane) {
    this(strict, fastLane, true, Limits.DEFAULT, null, Threads.usual());
  }

  public static ReadOptions defaults() {
    return new ReadOptions(false, true);
  }

  public ReadOptions with(NeededProperties others) {
    return new ReadOptions(strict, fastLane, needsRequest, limits, others, threads);
  }

  public ReadOptions withoutRequest() {
    return new ReadOptions(strict, fastLane, false, limits, needed, threads);
  }
}
