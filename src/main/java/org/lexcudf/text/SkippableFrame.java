package org.lexcudf.text;

import com.google.common.io.ByteStreams;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.IOException;

/** A frame without content, which lz4 and zstd have alike. */
final class SkippableFrame {
  /** The last four bits of its magic number are free. */
  private static final int MAGIC = 0x184D2A50;

  private SkippableFrame() {}

  static boolean hasMagic(int number) {
    return (number & ~0xF) == MAGIC;
  }

  /** Passes what follows the magic number. */
  static void skipRest(LittleEndianDataInputStream input) throws IOException {
    ByteStreams.skipFully(input, Integer.toUnsignedLong(input.readInt()));
  }
}
