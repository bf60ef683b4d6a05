package org.lexcudf.text;

import java.io.IOException;
import java.io.InputStream;

/**
 * Turns each CRLF and each lone CR into a line feed. The stream of Commons IO for that reads single
 * bytes, and so swallows an archive's errors.
 */
final class LineFeeds extends BulkStream {
  private final InputStream input;
  private boolean afterReturn;

  LineFeeds(InputStream input) {
    this.input = input;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int kept = offset;
    while (kept == offset && length > 0) {
      int count = input.read(target, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int at = offset; at < offset + count; at++) {
        byte c = target[at];
        if (c != '\n' || !afterReturn) {
          target[kept++] = c == '\r' ? (byte) '\n' : c;
        }
        afterReturn = c == '\r';
      }
    }
    return kept - offset;
  }
}
