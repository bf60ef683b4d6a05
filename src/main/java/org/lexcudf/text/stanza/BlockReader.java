package org.lexcudf.text.stanza;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;

/** Reads a stream once, front to back, and cuts it into {@link Block}s at blank lines. */
public final class BlockReader {
  private static final int FIRST_BLOCK = 1 << 16;
  private static final int USUAL_BLOCK = 1 << 19;

  /** Larger arrays go straight to the old generation, where garbage is dear to collect. */
  private static final int SHORT_LIVED_BLOCK = 1 << 17;

  /** File streams copy through a native buffer of this size, which should stay in the cache. */
  private static final int READ_SIZE = 1 << 16;

  private static final int SENTINELS = 2;

  private final InputStream input;
  private final Limits limits;
  private final long mark;
  private byte[] carried = new byte[0];
  private long total;
  private boolean ended;

  public BlockReader(InputStream input, Limits limits) {
    this(input, limits, Long.MAX_VALUE);
  }

  /** The caller will keep only parts of the blocks that start after so many bytes. */
  public BlockReader(InputStream input, Limits limits, long mark) {
    this.mark = mark;
    this.input = input;
    this.limits = limits;
  }

  boolean hasEnded() {
    return ended;
  }

  /** The next block, or null after the last. */
  public @Nullable Block next() {
    if (ended) {
      return null;
    }
    boolean isPastMark = total >= mark;
    int size = isPastMark ? SHORT_LIVED_BLOCK : USUAL_BLOCK;
    int capacity = carried.length + (int) Math.max(FIRST_BLOCK, Math.min(size, total));
    byte[] text = Arrays.copyOf(carried, capacity + SENTINELS);
    int filled = carried.length;
    while (true) {
      try {
        int count = 0;
        while (filled < capacity
            && (count = input.read(text, filled, Math.min(READ_SIZE, capacity - filled))) >= 0) {
          filled += count;
          total += count;
        }
        ended = count < 0;
      } catch (IOException e) {
        ended = true;
        return new Block(text, filled, isPastMark, Decoder.describe(e), e);
      }
      if (ended && filled > 0 && text[filled - 1] == 0) {
        return broken(text, startOfZeros(text, filled), Decoder.ZEROED);
      }
      int longLineEnd = endOfLongLine(text, filled);
      if (longLineEnd >= 0) {
        return broken(
            text,
            longLineEnd,
            "this line is longer than the limit of " + Limits.size(limits.lineBytes()));
      }
      if (total > limits.inputBytes()) {
        return broken(text, filled, Decoder.tooLarge(limits));
      }
      int cut = ended ? filled : afterLastBlankLine(text, filled);
      if (ended || cut > 0) {
        carried = Arrays.copyOfRange(text, cut, filled);
        return new Block(text, cut, isPastMark, null, null);
      }
      if (filled > limits.stanzaBytes()) {
        return broken(
            text,
            filled,
            "this stanza is longer than the limit of " + Limits.size(limits.stanzaBytes()));
      }
      capacity = Math.min(2 * capacity, limits.stanzaBytes() + 1);
      text = Arrays.copyOf(text, capacity + SENTINELS);
    }
  }

  private Block broken(byte[] text, int filled, String fault) {
    ended = true;
    return new Block(text, filled, false, fault, null);
  }

  private static int startOfZeros(byte[] text, int end) {
    int start = end;
    while (start > 0 && text[start - 1] == 0) {
      start--;
    }
    return start;
  }

  /** Where a line first passes the limit, or -1. */
  private int endOfLongLine(byte[] text, int filled) {
    if (filled > limits.lineBytes()) {
      for (int at = 0, lineStart = 0; at < filled; at++) {
        if (text[at] == '\n') {
          lineStart = at + 1;
        } else if (at - lineStart == limits.lineBytes()) {
          return at;
        }
      }
    }
    return -1;
  }

  /** An empty line is preferred, since one of blanks may lie within a Debian stanza. */
  private static int afterLastBlankLine(byte[] text, int filled) {
    for (int at = filled - 1; at > 0; at--) {
      if (text[at] == '\n' && text[at - 1] == '\n') {
        return at + 1;
      }
    }
    int blankEnd = -1;
    for (int at = filled - 1; at >= 0; at--) {
      if (text[at] == '\n') {
        if (blankEnd >= 0) {
          return blankEnd + 1;
        }
        blankEnd = at;
      } else if (!Lines.isSpace(text[at])) {
        blankEnd = -1;
      }
    }
    return 0;
  }
}
