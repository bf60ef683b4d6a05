package org.lexcudf.text;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Job;
import org.lexcudf.base.Threads;

/**
 * Reads a stream on a second thread if one is free, so that unpacking and parsing overlap. It
 * refuses an input that is longer than the limit.
 */
public final class ReadAhead extends BulkStream {
  private static final int CHUNK = 1 << 17;

  /** An empty chunk is the last. */
  private record Chunk(ByteBuffer bytes, @Nullable Throwable failure) {}

  private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(32);
  private final InputStream input;
  private final Job filler;
  private long total;
  private ByteBuffer current = ByteBuffer.allocate(0);
  private boolean ended;

  public ReadAhead(InputStream input, Threads threads) {
    this.input = input;
    this.filler = threads.fork("lexcudf-read-ahead", this::fill);
  }

  private void fill() {
    try {
      boolean more = true;
      while (more) {
        Chunk chunk = readChunk();
        more = chunk.bytes().hasRemaining();
        chunks.put(chunk);
      }
    } catch (InterruptedException e) {
      chunks.clear(); // The reader has gone.
    }
  }

  private Chunk readChunk() {
    try {
      if (total > Limits.DEFAULT.inputBytes()) {
        throw new IOException(Decoder.tooLarge(Limits.DEFAULT));
      }
      byte[] bytes = new byte[CHUNK];
      int length = input.readNBytes(bytes, 0, CHUNK);
      total += length;
      return new Chunk(ByteBuffer.wrap(bytes, 0, length), null);
    } catch (IOException | RuntimeException | Error e) {
      return new Chunk(ByteBuffer.allocate(0), e);
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!current.hasRemaining() && !ended) {
      Chunk next = filler.hasThread() ? Uninterruptibles.takeUninterruptibly(chunks) : readChunk();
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
    filler.interrupt();
  }
}
