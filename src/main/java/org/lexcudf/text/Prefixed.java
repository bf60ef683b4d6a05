package org.lexcudf.text;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that were looked at already, then the rest of their stream. */
final class Prefixed extends BulkStream {
  private final byte[] head;
  private final InputStream rest;
  private int next;

  Prefixed(byte[] head, int skipped, InputStream rest) {
    this.head = head;
    this.next = skipped;
    this.rest = rest;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (next == head.length) {
      return rest.read(target, offset, length);
    }
    int count = Math.min(length, head.length - next);
    System.arraycopy(head, next, target, offset, count);
    next += count;
    return count;
  }
}
