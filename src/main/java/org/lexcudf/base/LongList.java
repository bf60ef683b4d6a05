package org.lexcudf.base;

import java.util.Arrays;

/** A growable list of longs, without boxing. */
public final class LongList {
  private long[] values = new long[8];
  private int size;

  public int size() {
    return size;
  }

  public long get(int index) {
    return values[index];
  }

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public long[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
