package org.lexcudf.text.stanza;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.lexcudf.base.NameTable;
import org.lexcudf.base.Words;

/**
 * Recognises the key at the start of a line. Generators write their fields in a steady order, so a
 * guess from the previous key and the first letter nearly always saves the hashing.
 *
 * <p>Threads may share an instance: a guess is checked before it is believed.
 */
public final class FieldKeys {
  public static final int UNKNOWN = NameTable.ABSENT;

  private static final int GUESSES = 1 << 12;

  /** So many words of a line are compared at once. */
  private static final int WORDS = 3;

  private final NameTable table = new NameTable();
  private final KeyText[] spellings;
  private final KeyText[] guesses = new KeyText[GUESSES];

  /** A key with its colon, as bytes and as the first words of a line. */
  private static final class KeyText {
    final int key;
    final byte[] bytes;
    final int length;
    final long first;
    final long second;
    final long third;
    final long firstMask;
    final long secondMask;
    final long thirdMask;

    KeyText(int key, String name) {
      this.key = key;
      bytes = (name + ":").getBytes(ISO_8859_1);
      length = bytes.length;
      ByteBuffer words =
          ByteBuffer.wrap(Arrays.copyOf(bytes, WORDS * Words.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      first = words.getLong();
      second = words.getLong();
      third = words.getLong();
      firstMask = Words.maskOfFirst(length);
      secondMask = Words.maskOfFirst(length - Words.BYTES);
      thirdMask = Words.maskOfFirst(length - 2 * Words.BYTES);
    }
  }

  /** Keys are known by their index in the list, which has at least one. */
  public FieldKeys(List<String> keys) {
    spellings = new KeyText[keys.size()];
    for (String name : keys) {
      int key = table.intern(name);
      spellings[key] = new KeyText(key, name);
    }
    Arrays.fill(guesses, spellings[0]);
  }

  /** The index of the key that starts the line, or UNKNOWN. A colon must follow the key. */
  public int at(byte[] text, int lineStart, int previous) {
    int slot = ((previous << 5) + text[lineStart]) & (GUESSES - 1);
    KeyText guess = guesses[slot];
    if (guess.length <= WORDS * Words.BYTES && Words.areReadable(text, lineStart, WORDS)) {
      long difference =
          ((Words.at(text, lineStart) & guess.firstMask) ^ guess.first)
              | ((Words.at(text, lineStart + Words.BYTES) & guess.secondMask) ^ guess.second)
              | ((Words.at(text, lineStart + 2 * Words.BYTES) & guess.thirdMask) ^ guess.third);
      return difference == 0 ? guess.key : lookUp(text, lineStart, slot);
    }
    byte[] spelling = guess.bytes;
    for (int i = 0; i < spelling.length; i++) {
      if (text[lineStart + i] != spelling[i]) {
        return lookUp(text, lineStart, slot);
      }
    }
    return guess.key;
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
      guesses[slot] = spellings[key];
    }
    return key;
  }
}
