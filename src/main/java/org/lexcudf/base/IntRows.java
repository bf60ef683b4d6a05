package org.lexcudf.base;

import java.util.Arrays;

/**
 * A growable row of ints for each key of a dense range.
 *
 * <p>A row is one array whose first cell is the index after its last entry, so a hot loop reaches
 * it with a single load: {@code for (int i = 1; i < row[0]; i++)}.
 */
public final class IntRows {
  private static final int[] EMPTY = {1};

  private int[][] rows = new int[0][];

  /** A bit for each row that ever had entries. It spares a hot loop the cache miss on others. */
  private long[] used = new long[0];

  public IntRows(int keys) {
    ensureKeys(keys);
  }

  public void ensureKeys(int keys) {
    int old = rows.length;
    if (keys > old) {
      rows = Arrays.copyOf(rows, keys);
      Arrays.fill(rows, old, keys, EMPTY);
      used = Arrays.copyOf(used, keys / Long.SIZE + 1);
    }
  }

  /** Gives each empty row room for so many entries, so that rows lie in memory in order of key. */
  public void reserve(int[] counts) {
    for (int key = 0; key < counts.length; key++) {
      if (counts[key] > 0 && rows[key] == EMPTY) {
        rows[key] = new int[counts[key] + 1];
        rows[key][0] = 1;
        used[key >> 6] |= 1L << key;
      }
    }
  }

  /** False only if the row is empty. */
  public boolean mayHave(int key) {
    return (used[key >> 6] >>> key & 1) != 0;
  }

  public int[] row(int key) {
    return rows[key];
  }

  public void add(int key, int value) {
    int[] row = rows[key];
    if (row[0] == row.length) {
      row = grow(key);
    }
    row[row[0]++] = value;
  }

  public void add(int key, int first, int second) {
    int[] row = rows[key];
    int end = row[0];
    if (end + 2 > row.length) {
      row = grow(key);
    }
    row[end] = first;
    row[end + 1] = second;
    row[0] = end + 2;
  }

  private int[] grow(int key) {
    int[] old = rows[key];
    int[] row = new int[old.length + old.length / 2 + 3];
    System.arraycopy(old, 0, row, 0, old[0]);
    rows[key] = row;
    used[key >> 6] |= 1L << key;
    return row;
  }
}
