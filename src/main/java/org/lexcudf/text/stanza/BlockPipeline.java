package org.lexcudf.text.stanza;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.work.Job;
import org.lexcudf.base.work.Threads;

/**
 * Scans blocks on the calling thread and one helper, and hands the results over in input order.
 *
 * @param <S> what a scan makes of a block
 */
public abstract class BlockPipeline<S> implements AutoCloseable {
  private final BlockReader reader;
  private final Threads threads;
  private final boolean hasSecondProcessor = Runtime.getRuntime().availableProcessors() > 1;

  /** This field and the next are guarded by {@code reader}. */
  private int claimed;

  /** Whether a read has failed halfway, as for lack of memory, and so has lost some of the text. */
  private boolean hasGap;

  private final Map<Integer, S> scanned = new ConcurrentHashMap<>();
  private int delivered;
  private volatile boolean closed;
  private @Nullable Job helper;

  protected BlockPipeline(BlockReader reader, Threads threads) {
    this.reader = reader;
    this.threads = threads;
  }

  /** Called on either thread. */
  protected abstract S scan(Block block);

  /** A thread that is busy at first may come free later, so this is tried before each block. */
  private void seekHelper() {
    if ((helper == null || !helper.hasThread()) && hasSecondProcessor && !reader.hasEnded()) {
      helper = threads.fork("lexcudf-scan", this::help);
    }
  }

  /** The next result, or null after the last. */
  public final @Nullable S next() {
    seekHelper();
    while (!scanned.containsKey(delivered)) {
      if (!scanOne()) {
        if (helper != null) {
          helper.join(); // It may still be scanning the block that is due, or have failed to.
        }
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
      helper.await();
    }
  }

  private boolean scanOne() {
    Block block;
    int number;
    synchronized (reader) {
      if (hasGap) {
        return false;
      }
      hasGap = true;
      block = reader.next();
      hasGap = false;
      number = claimed++;
    }
    if (block == null) {
      return false;
    }
    scanned.put(number, scan(block));
    return true;
  }

  private void help() {
    boolean more = true;
    while (more && !closed) {
      more = scanOne();
    }
  }
}
