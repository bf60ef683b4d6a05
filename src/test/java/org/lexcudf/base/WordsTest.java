package org.lexcudf.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever is done to eight bytes at once must equal what is done to each. */
class WordsTest {
  @Test
  void marksAreThoseOfTheSingleBytes() {
    Random random = new Random(1);
    byte[] text = new byte[Words.BYTES];
    assertTrue(Words.areReadable(text, 0, 1), "the tests would never read a word");
    for (int round = 0; round < 20_000; round++) {
      random.nextBytes(text);
      char first = (char) random.nextInt(128);
      char last = (char) random.nextInt(first, 128);
      int[] places =
          IntStream.range(0, text.length)
              .filter(i -> first <= text[i] && text[i] <= last)
              .toArray();
      long marks = Words.within(Words.at(text, 0), first, last);
      assertEquals(IntStream.of(places).mapToLong(i -> 0x80L << (8 * i)).sum(), marks);
      if (places.length > 0) {
        assertEquals(places[0], Words.firstMarked(marks));
      }
    }
  }

  /** A name at the very end of its array is read by bytes, and elsewhere by words. */
  @Test
  void aNameIsTheSameWhateverFollowsItAndDiffersByAnyByte() {
    Random random = new Random(1);
    for (int length = 1; length < 30; length++) {
      byte[] text = new byte[length + 10];
      random.nextBytes(text);
      NameTable table = new NameTable();
      int hash = NameTable.hash(text, 1, 1 + length);
      int id = table.intern(text, 1, 1 + length, hash);
      assertEquals(id, table.find(Arrays.copyOfRange(text, 1, 1 + length), 0, length));
      for (int changed = 1; changed <= length; changed++) {
        byte[] other = Arrays.copyOf(text, 1 + length + random.nextInt(10));
        other[changed] ^= 1;
        // The same hash is claimed, so that only the comparison can tell them apart.
        assertEquals(changed, table.intern(other, 1, 1 + length, hash));
      }
    }
  }
}
