package org.lexcudf.ecosystem.debian.control;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Place;
import org.lexcudf.text.stanza.Block;

/** What stanzas keep of their block: its text, where their values start, and its place. */
final class KeptBlock {
  final byte[] text;

  /** The offsets of each stanza lie together, in the order of its keys. */
  final int[] offsets;

  private final Block block;
  private final String source;

  /** The free fields that are left, or null if all are. */
  private final @Nullable Set<String> keptFields;

  private @Nullable KeptBlock previous;

  KeptBlock(Block block, int[] offsets, String source, @Nullable Set<String> keptFields) {
    this.block = block;
    this.text = block.text;
    this.offsets = offsets;
    this.source = source;
    this.keptFields = keptFields;
  }

  /** Blocks are scanned in any order, so each learns of the one before it afterwards. */
  void follow(@Nullable KeptBlock earlier) {
    previous = earlier;
  }

  void requireWhole() {
    if (!block.isWhole()) {
      block.requireWhole(source, firstLine());
    }
  }

  /** A field that was dropped must not be taken for one that is absent. */
  void requireKept(String field) {
    if (keptFields != null && keptFields.stream().noneMatch(field::equalsIgnoreCase)) {
      throw new IllegalStateException("the field " + field + " was not kept");
    }
  }

  Place place(int offset) {
    return block.place(source, firstLine(), offset);
  }

  /** Lines are only counted for an error. */
  private long firstLine() {
    long first = 1;
    for (KeptBlock earlier = previous; earlier != null; earlier = earlier.previous) {
      first += earlier.block.lineCount();
    }
    return first;
  }
}
