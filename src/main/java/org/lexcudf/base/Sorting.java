package org.lexcudf.base;

import java.util.Arrays;

/** Stable sorting of ints by a key, without boxing. */
public final class Sorting {
  private static final int INSERTION_LIMIT = 12;

  private Sorting() {}

  /** Returns the indices of {@code keys} in ascending order of key. */
  public static int[] order(long[] keys) {
    int[] indices = new int[keys.length];
    Arrays.setAll(indices, i -> i);
    sort(keys.clone(), indices, 0, indices.length);
    return indices;
  }

  /** Sorts a range of {@code keys} ascending and moves {@code values} along with it. */
  public static void sort(long[] keys, int[] values, int from, int to) {
    if (to - from <= INSERTION_LIMIT) {
      insertionSort(keys, values, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(keys, values, from, middle);
    sort(keys, values, middle, to);
    if (keys[middle - 1] <= keys[middle]) {
      return;
    }
    long[] leftKeys = Arrays.copyOfRange(keys, from, middle);
    int[] leftValues = Arrays.copyOfRange(values, from, middle);
    int right = middle;
    for (int left = 0, next = from; left < leftKeys.length; next++) {
      if (right < to && keys[right] < leftKeys[left]) {
        keys[next] = keys[right];
        values[next] = values[right++];
      } else {
        keys[next] = leftKeys[left];
        values[next] = leftValues[left++];
      }
    }
  }

  private static void insertionSort(long[] keys, int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int value = values[i];
      int hole = i;
      for (; hole > from && keys[hole - 1] > key; hole--) {
        keys[hole] = keys[hole - 1];
        values[hole] = values[hole - 1];
      }
      keys[hole] = key;
      values[hole] = value;
    }
  }
}
