package org.dueline.heuristics.internal.moves;

/**
 * Prices moves where the machine never waits, so that each segment shifts as a whole.
 *
 * <p>A segment's cost is convex in its shift, so it changes by at least shift * tardy weight. That
 * tangent rejects most moves. For the rest, each job that crosses its due date adds an excess,
 * until the limit is reached.
 */
final class GaplessCosts implements TardinessCosts {
  private final WindowOrder sequence;
  private final int size;
  private final long[] start;
  private final long[] end;
  private final long[] tardy;

  GaplessCosts(WindowOrder sequence) {
    this.sequence = sequence;
    size = sequence.size;
    start = sequence.start;
    end = sequence.end;
    tardy = sequence.tardyWeightSum;
  }

  @Override
  public long exchange(int left, int middle, int right, int waived, long limit) {
    long advance = end[left] + sequence.setupUnless(waived, left, middle) - start[middle + 1];
    long delay = end[right] + advance + sequence.setupUnless(waived, right, left) - start[left + 1];
    long rest =
        end[middle] + delay + sequence.setupUnless(waived, middle, right) - start[right + 1];
    long change =
        advance * (tardy[right] - tardy[middle])
            + delay * (tardy[middle] - tardy[left])
            + rest * (tardy[size + 1] - tardy[right]);
    long price = 2 * change + (rest >> 63);
    if (price >= limit) {
      return price;
    }
    if (middle - left <= right - middle) {
      price = addExcess(price, left, middle, delay, limit);
      price = addExcess(price, middle, right, advance, limit);
    } else {
      price = addExcess(price, middle, right, advance, limit);
      price = addExcess(price, left, middle, delay, limit);
    }
    return waived == NO_CUT ? addExcessOfRest(price, right, rest, limit) : price;
  }

  @Override
  public long swap(int first, int second, long limit) {
    long advance = end[first - 1] + sequence.setup(first - 1, second) - start[second];
    long between = end[second] + advance + sequence.setup(second, first + 1) - start[first + 1];
    long delay = end[second - 1] + between + sequence.setup(second - 1, first) - start[first];
    long rest = end[first] + delay + sequence.setup(first, second + 1) - start[second + 1];
    long change =
        changeOfJob(first, delay)
            + changeOfJob(second, advance)
            + between * (tardy[second - 1] - tardy[first])
            + rest * (tardy[size + 1] - tardy[second]);
    long price = 2 * change + (rest >> 63);
    if (price >= limit) {
      return price;
    }
    return addExcessOfRest(
        addExcess(price, first, second - 1, between, limit), second, rest, limit);
  }

  private long changeOfJob(int at, long shift) {
    long late = sequence.lateness[at];
    return sequence.weight[at] * (positive(late + shift) - positive(late));
  }

  private long addExcessOfRest(long price, int cut, long shift, long limit) {
    if (price >= limit || shift == 0) {
      return price;
    }
    long tangent =
        sequence.costSum[size + 1]
            - sequence.costSum[size]
            + shift * (tardy[size + 1] - tardy[size]);
    long excess = sequence.window.tail.cost(start[size + 1] + shift) - tangent;
    return addExcess(price + 2 * excess, cut, size, shift, limit);
  }

  /** Adds what the tangent misses of the jobs between two cuts. */
  private long addExcess(long price, int from, int to, long shift, long limit) {
    if (shift == 0 || shift < 0 && tardy[to] == tardy[from]) {
      return price;
    }
    long[] lateness = sequence.lateness;
    long[] weight = sequence.weight;
    long total = price;
    int at = from;
    while (at < to && total < limit) {
      at++;
      long late = lateness[at];
      long shifted = late + shift;
      total += 2 * weight[at] * (positive(shifted) - (shifted & -late >> 63));
    }
    sequence.work += at - from;
    return total;
  }

  /** max(0, value) without a branch, which could not be predicted. */
  private static long positive(long value) {
    return value & ~(value >> 63);
  }
}
