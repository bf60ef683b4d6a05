package org.lexcudf.base;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growable list of ints, without boxing. */
public final class IntList {
  /** From this size on, a list grows by half, since spare room then costs more than copying. */
  private static final int LARGE = 1 << 20;

  private int[] values;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    values = new int[Math.max(capacity, 2)];
  }

  public static IntList of(int... values) {
    IntList list = new IntList(values.length);
    list.addAll(values);
    return list;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      grow(size + 1);
    }
    values[size++] = value;
  }

  public void addAll(int[] source) {
    addAll(source, 0, source.length);
  }

  public void addAll(IntList source) {
    addAll(source.values, 0, source.size);
  }

  public void addAll(int[] source, int from, int to) {
    if (size + to - from > values.length) {
      grow(size + to - from);
    }
    System.arraycopy(source, from, values, size, to - from);
    size += to - from;
  }

  public int last() {
    return values[size - 1];
  }

  public int removeLast() {
    return values[--size];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** A new list of the values that pass a test. */
  public IntList where(IntPredicate test) {
    IntList kept = new IntList();
    for (int i = 0; i < size; i++) {
      if (test.test(values[i])) {
        kept.add(values[i]);
      }
    }
    return kept;
  }

  /** The backing array, for hot loops. It is valid up to {@link #size} until the list grows. */
  public int[] array() {
    return values;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  public void reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, capacity);
    }
  }

  private void grow(int needed) {
    reserve(
        Math.max(
            needed, values.length + (values.length < LARGE ? values.length : values.length / 2)));
  }
}
