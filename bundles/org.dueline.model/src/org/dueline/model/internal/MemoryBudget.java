package org.dueline.model.internal;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Heap set aside for one solve's bound. Solves that run at once, as in Eclipse or in a study, share
 * half of the heap: each takes two thirds of what the others left, up to {@link #MOST}.
 */
public final class MemoryBudget implements AutoCloseable {
  /** More than this buys little, and a fixed cap makes runs alike on all larger machines. */
  private static final long MOST = 1L << 30;

  private static final AtomicLong FREE = new AtomicLong(Runtime.getRuntime().maxMemory() / 2);

  private final long bytes;

  private MemoryBudget(long bytes) {
    this.bytes = bytes;
  }

  /** Takes a share, which closing gives back. */
  public static MemoryBudget reserve() {
    return new MemoryBudget(share(FREE.getAndUpdate(free -> free - share(free))));
  }

  /** The size of the share. */
  public long bytes() {
    return bytes;
  }

  @Override
  public void close() {
    FREE.addAndGet(bytes);
  }

  private static long share(long free) {
    return Math.min(MOST, free / 3 * 2);
  }
}
