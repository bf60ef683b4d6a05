package org.lexcudf.text;

import com.google.common.base.Throwables;
import com.google.common.collect.Queues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.Threads;

/**
 * Reads a stream on a second thread if one is free, so that unpacking and parsing overlap. It
 * refuses an input that is longer than the limit.
 */
public final class ReadAhead extends BulkStream {
  private static final int CHUNK = 1 << 17;
  private static final Duration PATIENCE = Duration.ofMillis(100);

  /** The failure comes after the bytes. A chunk that has one, or is empty, is the last. */
  private record Chunk(ByteBuffer bytes, @Nullable Throwable failure) {
    boolean isLast() {
      return failure != null || bytes.limit() == 0;
    }
  }

  private final BlockingQueue<Chunk> chunks = new ArrayBlockingQueue<>(32);
  private final InputStream input;
  private final Job filler;
  private long total;
  private @Nullable Chunk current;

  public ReadAhead(InputStream input, Threads threads) {
    this.input = input;
    this.filler = threads.fork("lexcudf-read-ahead", this::fill);
  }

  private void fill() {
    try {
      boolean more = true;
      while (more) {
        Chunk chunk = readChunk();
        more = !chunk.isLast();
        chunks.put(chunk);
      }
    } catch (InterruptedException e) {
      chunks.clear(); // The reader has gone.
    }
  }

  private Chunk readChunk() {
    ByteBuffer bytes = ByteBuffer.allocate(0);
    try {
      if (total > Limits.DEFAULT.inputBytes()) {
        throw new IOException(Decoder.tooLarge(Limits.DEFAULT));
      }
      bytes = ByteBuffer.allocate(CHUNK);
      for (int count = 0; count >= 0 && bytes.hasRemaining(); ) {
        count = input.read(bytes.array(), bytes.position(), bytes.remaining());
        bytes.position(bytes.position() + Math.max(count, 0));
      }
      total += bytes.position();
      return new Chunk(bytes.flip(), null);
    } catch (IOException | RuntimeException | Error e) {
      return new Chunk(bytes.flip(), e);
    }
  }

  /** A filler that runs out of memory may be unable to say so in a chunk. */
  private Chunk take() {
    List<Chunk> taken = new ArrayList<>(1);
    while (Queues.drainUninterruptibly(chunks, taken, 1, PATIENCE) == 0) {
      if (!filler.isRunning()) {
        filler.join();
        return chunks.remove();
      }
    }
    return taken.get(0);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (current == null || (!current.bytes().hasRemaining() && !current.isLast())) {
      current = filler.hasThread() ? take() : readChunk();
    }
    ByteBuffer bytes = current.bytes();
    Throwable failure = current.failure();
    if (bytes.hasRemaining()) {
      int count = Math.min(length, bytes.remaining());
      bytes.get(target, offset, count);
      return count;
    } else if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw (IOException) failure;
    }
    return -1;
  }

  /** Leaves the input open. */
  @Override
  public void close() {
    filler.interrupt();
  }
}
