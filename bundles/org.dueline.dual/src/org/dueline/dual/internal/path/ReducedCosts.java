package org.dueline.dual.internal.path;

import java.util.function.BooleanSupplier;

/** For one vector of multipliers, a bound on the schedules through each arc of a network. */
public final class ReducedCosts {
  /** The value of an arc or node through which no path leads. */
  public static final long NO_PATH = Long.MAX_VALUE / 4;

  /** So many slots of an arc are tested at once. */
  private static final int CHUNK = 64;

  /** The network that was swept. */
  public final Network network;

  /** The multipliers that it was swept with. */
  public final Prices prices;

  private final PathGrid grid;
  private final Sweep forward;
  private final Sweep backward;
  private final BooleanSupplier stop;
  private final double value;

  ReducedCosts(
      Network network,
      Prices prices,
      Sweep forward,
      Sweep backward,
      double value,
      BooleanSupplier stop) {
    this.value = value;
    this.stop = stop;
    this.network = network;
    this.prices = prices;
    this.grid = network.grid;
    this.forward = forward;
    this.backward = backward;
  }

  /** The Lagrangean function at these multipliers, in cost ticks. */
  public double value() {
    return value;
  }

  /** The network without the arcs that no schedule of cost {@code cutoff} or less can use. */
  public Network reduced(long cutoff) {
    return reduced(network, cutoff);
  }

  /** The same for a part of the network. */
  public Network reduced(Network part, long cutoff) {
    long limit = prices.scale.floor(cutoff) - prices.totalOwed();
    // A node is one test for all its arcs, which matters while the network is large.
    int[] opens = new int[grid.size];
    int[] closes = new int[grid.size];
    for (int row = 0; row < grid.size; row++) {
      int low = part.opens(row);
      int high = part.closes(row);
      while (low <= high && through(row, low) > limit) {
        low++;
      }
      while (low < high && through(row, high) > limit) {
        high--;
      }
      opens[row] = low;
      closes[row] = high;
    }
    return part.within(opens, closes)
        .trimmed(
            (from, to, start, end, direction) ->
                firstWithin(limit, from, to, start, end, direction),
            stop);
  }

  /** Most slots fail by the best labels alone, whatever their neighbours. */
  private int firstWithin(long limit, int from, int to, int start, int end, int direction) {
    int[] before = forward.labels.best;
    int[] after = backward.labels.best;
    int tail = forward.index(from, -grid.step(from, to));
    int head = backward.index(to, 0);
    int bits = forward.labels.rowBits;
    long sum = limit + 2L * (Labels.ZERO >> bits);
    int most = (int) Math.max(-1, Math.min(Labels.UNREACHED, sum));
    int slot = start;
    while (slot != end + direction) {
      int count = Math.min(CHUNK, direction * (end - slot) + 1);
      int low = direction > 0 ? slot : slot - count + 1;
      if (slot != start && allExceed(before, tail + low, after, head - low, count, bits, most)) {
        slot += direction * count;
        continue;
      }
      for (; count > 0; count--, slot += direction) {
        if ((before[tail + slot] >> bits) + (after[head - slot] >> bits) <= most
            && through(from, to, slot) <= limit) {
          return slot;
        }
      }
    }
    return slot;
  }

  /** Small and without a branch, so that it is soon compiled, and well. */
  private static boolean allExceed(
      int[] before, int tail, int[] after, int head, int count, int bits, int most) {
    int signs = 0;
    for (int step = 0; step < count; step++) {
      signs |= (before[tail + step] >> bits) + (after[head - step] >> bits) - most - 1;
    }
    return signs >= 0;
  }

  /** Costs less prices of the best path on which a row completes in a slot. */
  private long through(int row, int slot) {
    int before = forward.labels.best[forward.index(row, slot)];
    long after = onward(row, slot, false);
    return before >= Labels.UNREACHED
        ? NO_PATH
        : (before - Labels.ZERO >> forward.labels.rowBits) + after;
  }

  /** The row to which the best path from a node goes next. */
  public int bestNext(int row, int slot) {
    return backward.labels.margin[backward.index(row, slot)] & backward.labels.rowMask;
  }

  /**
   * Costs less prices of the best path from a node to the end, in fixed point, the node's own
   * excluded; or {@link #NO_PATH}.
   *
   * @param withoutBestNext whether the path may not go to {@link #bestNext} first
   */
  public long onward(int row, int slot, boolean withoutBestNext) {
    Labels labels = backward.labels;
    int index = backward.index(row, slot);
    int label = labels.best[index] + (withoutBestNext ? labels.margin[index] & ~labels.rowMask : 0);
    if (label >= Labels.UNREACHED) {
      return NO_PATH;
    }
    return (label - Labels.ZERO - labels.cost[index] >> labels.rowBits) + prices.earned(row);
  }

  /**
   * Costs less prices of the best path on which {@code to} completes in a slot after {@code from}.
   */
  private long through(int from, int to, int slot) {
    int tail = slot - grid.step(from, to);
    if (!network.hasLabel(from, tail) || slot < network.opens(to) || slot > network.closes(to)) {
      return NO_PATH;
    }
    int before = forward.beside(to, from, tail);
    int after = backward.beside(from, to, slot);
    if (before >= Labels.UNREACHED || after >= Labels.UNREACHED) {
      return NO_PATH;
    }
    int bits = forward.labels.rowBits;
    return (before + forward.arcCosts.of(from, to) - Labels.ZERO >> bits)
        + (after - Labels.ZERO >> bits);
  }
}
