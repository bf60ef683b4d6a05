package org.lexcudf.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Gives each distinct ASCII name a dense id. Lookups are safe once no more names are added. */
public final class NameTable {
  public static final int ABSENT = -1;

  private static final int LARGEST_GROWTH = 16 << 20;

  /** 2^64 divided by the golden ratio. Multiplying by it carries each bit into the high ones. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private byte[] text = new byte[1 << 12];
  private final IntList starts = IntList.of(0);

  /** Open addressing over pairs of cells: the hash, then the id plus one. */
  private int[] slots = new int[1 << 10];

  /** Nothing reads this. It keeps the compiler from dropping the loads of {@link #prefetch}. */
  @SuppressWarnings("unused")
  private int prefetched;

  public static int hash(byte[] name, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at += Words.BYTES) {
      long word = 0;
      if (Words.areReadable(name, at, 1)) {
        word = Words.at(name, at) & Words.maskOfFirst(to - at);
      } else {
        for (int i = Math.min(to, at + Words.BYTES) - 1; i >= at; i--) {
          word = (word << 8) | (name[i] & 0xff);
        }
      }
      hash = (hash ^ word) * MIXER;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * MIXER) >>> 32);
  }

  public int size() {
    return starts.size() - 1;
  }

  public int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return find(bytes, 0, bytes.length);
  }

  public int find(byte[] name, int from, int to) {
    return slots[slotOf(name, from, to, hash(name, from, to)) + 1] - 1;
  }

  public int intern(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return intern(bytes, 0, bytes.length, hash(bytes, 0, bytes.length));
  }

  /**
   * Brings the slot of a name that will soon be looked up into the processor's cache. Several of
   * these wait for memory together, while lookups wait one after another.
   */
  public void prefetch(int hash) {
    prefetched += slots[(hash << 1) & (slots.length - 1)];
  }

  /** Takes the {@link #hash} from the caller, who may have computed it on another thread. */
  public int intern(byte[] name, int from, int to, int hash) {
    int slot = slotOf(name, from, to, hash);
    if (slots[slot + 1] != 0) {
      return slots[slot + 1] - 1;
    }
    int end = starts.last();
    if (end + to - from > text.length) {
      text =
          Arrays.copyOf(
              text, Math.max(text.length + Math.min(text.length, LARGEST_GROWTH), end + to - from));
    }
    System.arraycopy(name, from, text, end, to - from);
    starts.add(end + to - from);
    slots[slot] = hash;
    slots[slot + 1] = size();
    if (4 * size() > slots.length) {
      rehash();
    }
    return size() - 1;
  }

  public String text(int id) {
    return new String(text, starts.get(id), starts.get(id + 1) - starts.get(id), ISO_8859_1);
  }

  /** Orders two names by their bytes. */
  public int compare(int a, int b) {
    return Arrays.compare(
        text, starts.get(a), starts.get(a + 1), text, starts.get(b), starts.get(b + 1));
  }

  private int slotOf(byte[] name, int from, int to, int hash) {
    int mask = slots.length - 1;
    int slot = (hash << 1) & mask;
    while (slots[slot + 1] != 0
        && !(slots[slot] == hash && spells(slots[slot + 1] - 1, name, from, to))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private boolean spells(int id, byte[] name, int from, int to) {
    int at = starts.get(id);
    if (starts.get(id + 1) - at != to - from) {
      return false;
    }
    byte[] known = text;
    int i = from;
    for (;
        i < to && Words.areReadable(name, i, 1) && Words.areReadable(known, at, 1);
        i += Words.BYTES, at += Words.BYTES) {
      if (((Words.at(known, at) ^ Words.at(name, i)) & Words.maskOfFirst(to - i)) != 0) {
        return false;
      }
    }
    for (; i < to; i++) {
      if (known[at++] != name[i]) {
        return false;
      }
    }
    return true;
  }

  private void rehash() {
    int[] old = slots;
    slots = new int[old.length * (old.length < 1 << 18 ? 4 : 2)];
    int mask = slots.length - 1;
    for (int i = 0; i < old.length; i += 2) {
      if (old[i + 1] != 0) {
        int slot = (old[i] << 1) & mask;
        while (slots[slot + 1] != 0) {
          slot = (slot + 2) & mask;
        }
        slots[slot] = old[i];
        slots[slot + 1] = old[i + 1];
      }
    }
  }
}
