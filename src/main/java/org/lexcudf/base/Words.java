package org.lexcudf.base;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at text eight bytes at a time. A <em>word</em> holds them in a long, the first one lowest.
 * A <em>mark</em> is the top bit of one of its bytes.
 *
 * <p>A scanner reads words while they are {@linkplain #areReadable readable}, and bytes from there
 * on.
 */
public final class Words {
  public static final int BYTES = Long.BYTES;

  /** A mark on every byte. */
  public static final long ALL = 0x8080808080808080L;

  private static final long ONES = 0x0101010101010101L;

  /**
   * Under Java, linking the handle takes longer than words would save in a run. The tests, which
   * enable assertions, read words all the same.
   */
  private static final boolean ARE_USED =
      NativeImage.isInUse() || Words.class.desiredAssertionStatus();

  private Words() {}

  /** It is a class of its own, so that it is not loaded unless words are used. */
  private static final class View {
    static final VarHandle HANDLE =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  /** Whether so many words can be read from an index on. */
  public static boolean areReadable(byte[] text, int index, int count) {
    return ARE_USED && index <= text.length - count * BYTES;
  }

  public static long at(byte[] text, int index) {
    return (long) View.HANDLE.get(text, index);
  }

  /** The bits of a word's first bytes: of none, if the count is not positive, up to all eight. */
  public static long maskOfFirst(int count) {
    return count >= BYTES ? -1 : count <= 0 ? 0 : (1L << (8 * count)) - 1;
  }

  /** Marks the bytes that lie in a range of ASCII characters, both ends included. */
  public static long within(long word, char first, char last) {
    // With the top bits cleared, no sum carries into the next byte.
    long low = word & ~ALL;
    return (low + ONES * (0x80 - first)) & ~(low + ONES * (0x7f - last)) & ~word & ALL;
  }

  /** The place in its word of the first marked byte, of which there must be one. */
  public static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }
}
