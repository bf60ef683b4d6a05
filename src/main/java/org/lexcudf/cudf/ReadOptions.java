package org.lexcudf.cudf;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.text.Limits;

/**
 * How to read a document.
 *
 * @param strict refuse whatever the reference library refuses
 * @param fastLane scan plain stanzas without the grammar
 * @param thrift null to keep all text
 */
public record ReadOptions(
    boolean strict,
    boolean fastLane,
    boolean needsRequest,
    Limits limits,
    @Nullable Thrift thrift) {
  /** Past so many bytes, declared properties are checked but not kept, unless they will be used. */
  public record Thrift(long afterBytes, Set<String> used) {
    public Thrift(Set<String> used) {
      this(64 << 20, used);
    }
  }

  public static final ReadOptions DEFAULT = new ReadOptions(false, true);

  public ReadOptions(boolean strict, boolean fastLane) {
    this(strict, fastLane, true, Limits.DEFAULT, null);
  }

  public ReadOptions with(Thrift other) {
    return new ReadOptions(strict, fastLane, needsRequest, limits, other);
  }

  public ReadOptions withoutRequest() {
    return new ReadOptions(strict, fastLane, false, limits, thrift);
  }
}
