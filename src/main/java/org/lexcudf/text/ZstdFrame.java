package org.lexcudf.text;

import com.google.common.io.ByteStreams;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.IOException;

/**
 * The packed bytes of one Zstandard frame, up to its end and no further. A window that the library
 * would refuse is declared as the longest that it takes.
 */
final class ZstdFrame extends BulkStream {
  static final int MAGIC = 0xFD2FB528;

  private static final int LIBRARYS_WINDOW_BITS = 23;
  private static final int LIBRARYS_WINDOW_CODE = (LIBRARYS_WINDOW_BITS - 10) << 3;
  private static final int MAX_HEADER = 18;
  private static final int MAX_BLOCK = 128 << 10;

  // These are the bits of a frame's flags.
  private static final int DICTIONARY_WIDTH = 3;
  private static final int HAS_CHECKSUM = 1 << 2;
  private static final int IS_SINGLE_SEGMENT = 1 << 5;

  // These are kinds of block.
  private static final int REPEATED_BYTE = 1;
  private static final int COMPRESSED = 2;

  private final LittleEndianDataInputStream input;
  private final int flags;
  private final boolean hasLongWindow;

  /** It is negative if the frame does not state it. */
  private final long statedSize;

  private long mostInBlocks;
  private boolean isInLastBlock;

  /** The header of the frame or of a block, which has been read and is still to be passed on. */
  private final byte[] header = new byte[MAX_HEADER];

  private int headerAt;
  private int headerEnd;
  private int leftInBlock;

  /** The input stands just after the magic number. */
  ZstdFrame(LittleEndianDataInputStream input) throws IOException {
    this.input = input;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      header[headerEnd++] = (byte) (MAGIC >> shift);
    }
    flags = (int) readNumber(1);
    boolean isSingleSegment = (flags & IS_SINGLE_SEGMENT) != 0;
    long windowCode = isSingleSegment ? 0 : readNumber(1);
    if (windowCode > LIBRARYS_WINDOW_CODE) {
      header[headerEnd - 1] = LIBRARYS_WINDOW_CODE;
    }
    if (readNumber((1 << (flags & DICTIONARY_WIDTH)) / 2) != 0) {
      throw new IOException("the archive needs a dictionary; unpack it with zstd -D");
    }
    int sizeWidth = flags >> 6 == 0 && !isSingleSegment ? 0 : 1 << (flags >> 6);
    statedSize = sizeWidth == 0 ? -1 : readNumber(sizeWidth) + (sizeWidth == 2 ? 256 : 0);
    hasLongWindow =
        isSingleSegment
            ? statedSize > 1 << LIBRARYS_WINDOW_BITS
            : windowCode > LIBRARYS_WINDOW_CODE;
  }

  boolean hasLongWindow() {
    return hasLongWindow;
  }

  /** The most that it can unpack to, once all of it has been read. */
  long mostContent() {
    return statedSize < 0 ? mostInBlocks : Math.min(statedSize, mostInBlocks);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (headerAt == headerEnd && leftInBlock == 0) {
      if (isInLastBlock) {
        return -1;
      }
      readBlockStart();
    }
    int count;
    if (headerAt < headerEnd) {
      count = Math.min(length, headerEnd - headerAt);
      System.arraycopy(header, headerAt, target, offset, count);
      headerAt += count;
    } else {
      count = Math.min(length, leftInBlock);
      ByteStreams.readFully(input, target, offset, count);
      leftInBlock -= count;
    }
    return count;
  }

  private void readBlockStart() throws IOException {
    headerAt = 0;
    headerEnd = 0;
    int bits = (int) readNumber(3);
    int kind = (bits >> 1) & 3;
    int size = bits >> 3;
    isInLastBlock = (bits & 1) != 0;
    mostInBlocks += kind == COMPRESSED ? MAX_BLOCK : size;
    leftInBlock = kind == REPEATED_BYTE ? 1 : size;
    if (isInLastBlock && (flags & HAS_CHECKSUM) != 0) {
      leftInBlock += Integer.BYTES;
    }
  }

  /** Reads a number into the header. Its lowest byte comes first. */
  private long readNumber(int width) throws IOException {
    long number = 0;
    for (int i = 0; i < width; i++) {
      int next = input.readUnsignedByte();
      header[headerEnd++] = (byte) next;
      number |= (long) next << (Byte.SIZE * i);
    }
    return number;
  }
}
