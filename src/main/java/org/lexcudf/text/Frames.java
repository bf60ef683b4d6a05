package org.lexcudf.text;

import com.google.common.io.ByteStreams;
import com.google.common.io.LittleEndianDataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Walks the frames of an lz4 or zstd archive. Both have the same skippable, empty kind. */
final class Frames {
  /** The last four bits of a skippable frame's magic number are free. */
  private static final int SKIPPABLE = 0x184D2A50;

  final LittleEndianDataInputStream input;
  private final PushbackInputStream source;

  Frames(InputStream archive) {
    source = new PushbackInputStream(archive);
    input = new LittleEndianDataInputStream(source);
  }

  /** Moves past the magic number of the next frame with content, or returns false at the end. */
  boolean findNext(int magic) throws IOException {
    for (int first = source.read(); first >= 0; first = source.read()) {
      source.unread(first);
      int found = input.readInt();
      if (found == magic) {
        return true;
      } else if ((found & ~0xF) != SKIPPABLE) {
        throw new IOException("the archive is damaged: something else follows it");
      }
      skipRest(input);
    }
    return false;
  }

  /** Passes what follows the magic number of a skippable frame. */
  static void skipRest(LittleEndianDataInputStream input) throws IOException {
    ByteStreams.skipFully(input, Integer.toUnsignedLong(input.readInt()));
  }
}
