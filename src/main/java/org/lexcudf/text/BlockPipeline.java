package org.lexcudf.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Background;

/**
 * Scans blocks on the calling thread and one helper, and hands the results over in input order.
 *
 * @param <S> what a scan makes of a block
 */
public abstract class BlockPipeline<S> implements AutoCloseable {
  private final BlockReader reader;

  /** Guarded by {@code reader}. */
  private int claimed;

  private final Map<Integer, S> scanned = new ConcurrentHashMap<>();
  private int delivered;
  private volatile boolean closed;
  private @Nullable Background<Boolean> helper;

  protected BlockPipeline(BlockReader reader) {
    this.reader = reader;
  }

  /** Called on either thread. */
  protected abstract S scan(Block block);

  /** Starts the helper, unless the input or the machine is too small to gain by it. */
  public final void start() {
    if (!reader.hasEnded() && Runtime.getRuntime().availableProcessors() > 1) {
      helper = new Helper().start("lexcudf-scan");
    }
  }

  /** The next result, or null after the last. */
  public final @Nullable S next() {
    while (!scanned.containsKey(delivered)) {
      if (!scanOne()) {
        close(); // the helper may still hold the block that is due
        break;
      }
    }
    return scanned.remove(delivered++);
  }

  /** Waits until the helper has let go of the stream. */
  @Override
  public final void close() {
    closed = true;
    if (helper != null) {
      helper.join();
    }
  }

  private boolean scanOne() {
    Block block;
    int number;
    synchronized (reader) {
      block = reader.next();
      number = claimed++;
    }
    if (block == null) {
      return false;
    }
    scanned.put(number, scan(block));
    return true;
  }

  private final class Helper extends Background<Boolean> {
    @Override
    protected Boolean compute() {
      boolean more = true;
      while (more && !closed) {
        more = scanOne();
      }
      return more;
    }
  }
}
