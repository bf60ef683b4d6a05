package org.lexcudf.text;

import java.io.IOException;
import java.io.InputStream;

/** Text that ends in an error at its first NUL byte, or at the limit on the input's size. */
public final class TextOnly extends BulkStream {
  private final InputStream input;
  private long total;
  private boolean isAtZero;

  public TextOnly(InputStream input) {
    this.input = input;
  }

  /** What lies before a NUL is delivered first, so that the reader knows the line. */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (total > Limits.DEFAULT.inputBytes()) {
      throw new IOException(Decoder.tooLarge(Limits.DEFAULT));
    }
    int count = isAtZero ? 0 : input.read(target, offset, length);
    for (int i = 0; i < count; i++) {
      if (target[offset + i] == 0) {
        isAtZero = true;
        count = i;
      }
    }
    if (isAtZero && count == 0) {
      throw new IOException(Decoder.ZEROED);
    }
    total += Math.max(count, 0);
    return count;
  }
}
