package org.lexcudf.text;

import com.google.common.io.ByteStreams;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The content of Zstandard frames. The library gets them one by one, since it knows no skippable
 * frame, and its stream looks back over no more than 8 MiB.
 */
final class ZstdStream extends BulkStream {
  /** A frame that is unpacked at once has to fit into an array. */
  private static final int MAX_AT_ONCE = 1 << 30;

  private final Frames frames;
  private InputStream content = InputStream.nullInputStream();

  ZstdStream(InputStream archive) {
    frames = new Frames(archive);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = content.read(target, offset, length);
    while (count < 0) {
      content = InputStream.nullInputStream();
      if (!frames.findNext(ZstdFrame.MAGIC)) {
        return -1;
      }
      ZstdFrame frame = new ZstdFrame(frames.input);
      content = frame.hasLongWindow() ? unpackedAtOnce(frame) : new ZstdInputStream(frame);
      count = content.read(target, offset, length);
    }
    return count;
  }

  /** All of the content is then the window. */
  private static InputStream unpackedAtOnce(ZstdFrame frame) throws IOException {
    byte[] packed = ByteStreams.limit(frame, MAX_AT_ONCE).readAllBytes();
    long limit = Math.min(Unpacked.limitFor(packed.length), MAX_AT_ONCE);
    byte[] unpacked = new byte[(int) Math.min(frame.mostContent() + 1, limit)];
    try {
      int size =
          new ZstdDecompressor().decompress(packed, 0, packed.length, unpacked, 0, unpacked.length);
      return new ByteArrayInputStream(unpacked, 0, size);
    } catch (MalformedInputException e) {
      if (frame.mostContent() < limit) {
        throw e;
      }
      throw new IOException(
          "a frame with a long window does not unpack within its limit of "
              + Limits.size(limit)
              + "; unpack it with zstd",
          e);
    }
  }
}
