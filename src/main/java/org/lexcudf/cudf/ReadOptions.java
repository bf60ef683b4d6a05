package org.lexcudf.cudf;

import org.lexcudf.text.Limits;

/**
 * How to read a document.
 *
 * @param strict refuse whatever the reference library refuses
 * @param fastLane scan plain stanzas without the grammar
 */
public record ReadOptions(boolean strict, boolean fastLane, boolean needsRequest, Limits limits) {
  public static final ReadOptions DEFAULT = new ReadOptions(false, true);

  public ReadOptions(boolean strict, boolean fastLane) {
    this(strict, fastLane, true, Limits.DEFAULT);
  }

  public ReadOptions withoutRequest() {
    return new ReadOptions(strict, fastLane, false, limits);
  }
}
