package org.lexcudf.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.lexcudf.base.NameTable;

/**
 * Recognises the key at the start of a line. Generators write their fields in a steady order, so a
 * guess from the previous key and the first letter nearly always saves the hashing.
 *
 * <p>Threads may share an instance: a guess is checked before it is believed.
 */
public final class FieldKeys {
  public static final int UNKNOWN = NameTable.ABSENT;

  private static final int GUESSES = 1 << 12;

  private final NameTable table = new NameTable();
  private final byte[][] spellings;
  private final int[] guesses = new int[GUESSES];

  /** Keys are known by their index in the list. */
  public FieldKeys(List<String> keys) {
    spellings = new byte[keys.size()][];
    for (String key : keys) {
      spellings[table.intern(key)] = (key + ":").getBytes(ISO_8859_1);
    }
  }

  /** The index of the key that starts the line, or UNKNOWN. A colon must follow the key. */
  public int at(byte[] text, int lineStart, int previous) {
    int slot = ((previous << 5) + text[lineStart]) & (GUESSES - 1);
    int guess = guesses[slot];
    byte[] spelling = spellings[guess];
    for (int i = 0; i < spelling.length; i++) {
      if (text[lineStart + i] != spelling[i]) {
        return lookUp(text, lineStart, slot);
      }
    }
    return guess;
  }

  /** The length of a key with its colon. */
  public int length(int key) {
    return spellings[key].length;
  }

  private int lookUp(byte[] text, int lineStart, int slot) {
    int colon = lineStart;
    while (text[colon] != ':') {
      if (text[colon++] == '\n') {
        return UNKNOWN;
      }
    }
    int key = table.find(text, lineStart, colon);
    if (key != UNKNOWN) {
      guesses[slot] = key;
    }
    return key;
  }
}
