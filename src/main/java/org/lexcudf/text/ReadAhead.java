package org.lexcudf.text;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a second thread, so that unpacking and parsing overlap. It bounds the size. */
public final class ReadAhead extends BulkStream {
  private static final int CHUNK = 1 << 17;

  /** An empty one is the last. */
  private record Chunk(ByteBuffer bytes, @Nullable Throwable failure) {}

  private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(32);
  private final Thread thread;
  private ByteBuffer current = ByteBuffer.allocate(0);
  private boolean ended;

  public ReadAhead(InputStream input) {
    thread = new Thread(() -> fill(input), "lexcudf-read-ahead");
    thread.setDaemon(true);
    thread.start();
  }

  private void fill(InputStream input) {
    try {
      Throwable failure = null;
      try {
        copy(input);
      } catch (IOException | RuntimeException | Error e) {
        failure = e;
      }
      chunks.put(new Chunk(ByteBuffer.allocate(0), failure));
    } catch (InterruptedException e) {
      chunks.clear(); // The reader has gone.
    }
  }

  private void copy(InputStream input) throws IOException, InterruptedException {
    for (long total = 0; total <= Limits.DEFAULT.inputBytes(); total += CHUNK) {
      byte[] bytes = new byte[CHUNK];
      int length = input.readNBytes(bytes, 0, CHUNK);
      if (length == 0) {
        return;
      }
      chunks.put(new Chunk(ByteBuffer.wrap(bytes, 0, length), null));
    }
    throw new IOException(Decoder.tooLarge(Limits.DEFAULT));
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!current.hasRemaining() && !ended) {
      Chunk next = Uninterruptibles.takeUninterruptibly(chunks);
      current = next.bytes();
      ended = !current.hasRemaining();
      if (next.failure() != null) {
        Throwables.throwIfUnchecked(next.failure());
        throw (IOException) next.failure();
      }
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return ended ? -1 : count;
  }

  /** Leaves the input open. */
  @Override
  public void close() {
    thread.interrupt();
  }
}
