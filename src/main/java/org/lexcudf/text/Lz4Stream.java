package org.lexcudf.text;

import com.google.common.io.LittleEndianDataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.codec.digest.XXHash32;

/**
 * The content of LZ4 frames. apt's lists have blocks that refer to earlier ones. Of the libraries
 * only Commons Compress reads those, and it takes five times as long as all the rest of a plan.
 */
final class Lz4Stream extends BulkStream {
  private static final int MAGIC = 0x184D2204;

  // These are the bits of a frame's flags.
  private static final int HAS_DICTIONARY = 1;
  private static final int HAS_CONTENT_SUM = 1 << 2;
  private static final int HAS_CONTENT_SIZE = 1 << 3;
  private static final int HAS_BLOCK_SUMS = 1 << 4;

  /** How far back a match can reach. */
  private static final int WINDOW = 1 << 16;

  private static final int LEAST_MATCH = 4;

  private final Frames frames;
  private final LittleEndianDataInputStream input;
  private final XXHash32 contentSum = new XXHash32();
  private boolean inFrame;
  private int flags;

  private byte[] packed = new byte[0];
  private int packedAt;
  private int packedEnd;

  /** The end of the earlier blocks, and then the current one. */
  private byte[] content = new byte[0];

  private int delivered;
  private int end;

  Lz4Stream(InputStream archive) {
    frames = new Frames(archive);
    input = frames.input;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (delivered == end) {
      if (inFrame) {
        readBlock();
      } else if (!frames.findNext(MAGIC)) {
        return -1;
      } else {
        readFrameStart();
      }
    }
    int count = Math.min(length, end - delivered);
    System.arraycopy(content, delivered, target, offset, count);
    delivered += count;
    return count;
  }

  private void readFrameStart() throws IOException {
    flags = input.readUnsignedByte();
    byte[] header = new byte[has(HAS_CONTENT_SIZE) ? 2 + Long.BYTES : 2];
    header[0] = (byte) flags;
    input.readFully(header, 1, header.length - 1);
    int sizeCode = (header[1] >> 4) & 7;
    require(
        flags >> 6 == 1 && sizeCode >= 4 && !has(HAS_DICTIONARY),
        "its header is of an unknown kind");
    require(
        input.readUnsignedByte() == ((sum(header, header.length) >> 8) & 0xFF),
        "its header's checksum is wrong");
    int blockSize = 1 << (8 + 2 * sizeCode);
    if (packed.length < blockSize) {
      packed = new byte[blockSize];
      content = new byte[WINDOW + blockSize];
    }
    delivered = 0;
    end = 0;
    contentSum.reset();
    inFrame = true;
  }

  private void readBlock() throws IOException {
    // The highest bit says that the block is stored as it is.
    int header = input.readInt();
    if (header == 0) {
      require(
          !has(HAS_CONTENT_SUM) || input.readInt() == (int) contentSum.getValue(),
          "its checksum is wrong");
      inFrame = false;
      return;
    }
    packedAt = 0;
    packedEnd = header & Integer.MAX_VALUE;
    require(packedEnd <= packed.length, "a block is too long");
    input.readFully(packed, 0, packedEnd);
    require(
        !has(HAS_BLOCK_SUMS) || input.readInt() == sum(packed, packedEnd),
        "a block's checksum is wrong");

    delivered = Math.min(end, WINDOW);
    System.arraycopy(content, end - delivered, content, 0, delivered);
    end = delivered;
    if (header < 0) {
      copyLiterals(packedEnd);
    } else {
      unpackSequences();
    }
    if (has(HAS_CONTENT_SUM)) {
      contentSum.update(content, delivered, end - delivered);
    }
  }

  /** Each sequence has literals and then a match, which the last one lacks. */
  private void unpackSequences() throws IOException {
    while (packedAt < packedEnd) {
      int token = nextByte();
      copyLiterals(length(token >> 4));
      if (packedAt < packedEnd) {
        int distance = nextByte() | (nextByte() << 8);
        copyMatch(distance, LEAST_MATCH + length(token & 0xF));
      }
    }
  }

  /** A length that fills its four bits goes on in further bytes. */
  private int length(int start) throws IOException {
    int length = start;
    for (boolean more = start == 0xF; more; ) {
      int part = nextByte();
      length += part;
      more = part == 0xFF;
    }
    return length;
  }

  private int nextByte() throws IOException {
    require(packedAt < packedEnd, "a block ends too soon");
    return packed[packedAt++] & 0xFF;
  }

  private void copyLiterals(int count) throws IOException {
    require(
        count <= packedEnd - packedAt && count <= content.length - end, "a block ends too soon");
    System.arraycopy(packed, packedAt, content, end, count);
    packedAt += count;
    end += count;
  }

  /** A match that overlaps its own copy repeats, so each step can copy all that there is so far. */
  private void copyMatch(int distance, int count) throws IOException {
    require(
        distance > 0 && distance <= end && count <= content.length - end,
        "a match is out of bounds");
    int from = end - distance;
    for (int last = end + count; end < last; ) {
      int step = Math.min(end - from, last - end);
      System.arraycopy(content, from, content, end, step);
      end += step;
    }
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private static int sum(byte[] bytes, int length) {
    XXHash32 sum = new XXHash32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  private static void require(boolean holds, String damage) throws IOException {
    if (!holds) {
      throw new IOException("the archive is damaged: " + damage);
    }
  }
}
