package org.lexcudf.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** The content of an archive. It refuses a compression bomb long before the size limit would. */
public final class Unpacked extends BulkStream {
  /** Real files unpack to a tenth of this or less. */
  private static final int MAX_RATIO = 250;

  /** Below this size any ratio is harmless. */
  private static final long HARMLESS_BYTES = 128 << 20;

  private final InputStream content;
  private final LongSupplier packedBytes;
  private long total;

  /** The supplier tells how much of the archive has been read so far. */
  public Unpacked(InputStream content, LongSupplier packedBytes) {
    this.content = content;
    this.packedBytes = packedBytes;
  }

  /** The most that so many bytes may unpack to. */
  static long limitFor(long packedBytes) {
    return Math.max(HARMLESS_BYTES, MAX_RATIO * packedBytes);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (total > limitFor(packedBytes.getAsLong())) {
      throw new IOException(
          "the archive unpacks to more than "
              + MAX_RATIO
              + " times its size, which is the limit beyond "
              + Limits.size(HARMLESS_BYTES));
    }
    try {
      int count = content.read(target, offset, length);
      total += Math.max(count, 0);
      return count;
    } catch (RuntimeException e) {
      // Some decompressors report damage by an unchecked exception.
      throw new IOException("the archive is damaged: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
