package org.lexcudf.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Gives each distinct ASCII name a dense id. Lookups are safe once no more names are added. */
public final class NameTable {
  public static final int ABSENT = -1;

  private static final int LARGEST_GROWTH = 16 << 20;

  private byte[] text = new byte[1 << 12];
  private final IntList starts = IntList.of(0);

  /** Open addressing over pairs of cells: the hash, then the id plus one. */
  private int[] slots = new int[1 << 10];

  public static int hash(byte[] name, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 131 * hash + name[i];
    }
    hash *= 0x9E3779B1;
    return hash ^ (hash >>> 15);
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
    for (int i = from; i < to; i++) {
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
