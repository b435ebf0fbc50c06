package org.dueline.heuristics.internal.moves;

import java.util.function.IntToLongFunction;
import org.dueline.model.internal.FlatInstance;

/**
 * What the fixed jobs behind a window cost, as a function of the time t at which the machine is set
 * up for the first of them.
 *
 * <p>Each ends at max(t + a, b) for some a and b, and so costs a constant plus w * max(0, t -
 * knee), where knee = max(d, b) - a. The knees are counted into buckets around the present t, which
 * gives a table of tangents. The function is therefore convex, never above the truth, and exact
 * wherever a bucket is one tick wide. For deadlines that are now met, the table begins at the first
 * knee, so that no overrun goes unseen.
 */
final class Tail {
  private static final int BUCKETS = 1024;

  /** How many typical jobs the table reaches to either side. */
  private static final int REACH = 4;

  private final long origin;
  private final int widthBits;
  private final long[] slope;
  private final long[] offset;

  /** The cost of {@code order[from..]}, whose first job can now start at {@code ready}. */
  static Tail cost(FlatInstance instance, int[] order, int from, long ready) {
    return new Tail(instance, false, order, from, ready);
  }

  /** The same for the time by which deadlines are missed. */
  static Tail overrun(FlatInstance instance, int[] order, int from, long ready) {
    return new Tail(instance, true, order, instance.hasDeadlines ? from : order.length, ready);
  }

  private Tail(FlatInstance instance, boolean hard, int[] order, int from, long ready) {
    long[] times = hard ? instance.deadline : instance.due;
    IntToLongFunction weight =
        job -> !hard ? instance.weight[job] : times[job] < instance.horizon ? 1 : 0;
    int buckets = from == order.length ? 1 : BUCKETS;
    long reach = ready / Math.max(1, from) / (BUCKETS / 2 / REACH);
    widthBits = Long.SIZE - Long.numberOfLeadingZeros(reach);
    slope = new long[buckets + 1];
    offset = new long[buckets + 1];
    long[] knees = new long[order.length - from];
    long firstKnee = instance.horizon;
    long work = 0;
    long earliestEnd = 0;
    for (int at = from; at < order.length; at++) {
      int job = order[at];
      long setup = at == from ? 0 : instance.setup(order[at - 1], job);
      work += setup + instance.duration[job];
      earliestEnd = Math.max(earliestEnd + setup, instance.release[job]) + instance.duration[job];
      knees[at - from] = Math.max(times[job], earliestEnd) - work;
      firstKnee = weight.applyAsLong(job) > 0 ? Math.min(firstKnee, knees[at - from]) : firstKnee;
    }
    boolean kept = hard && firstKnee >= ready;
    origin = kept ? firstKnee - (2L << widthBits) : ready - ((long) (BUCKETS / 2) << widthBits);
    for (int at = from; at < order.length; at++) {
      long knee = knees[at - from];
      int bucket = (int) Math.max(0, Math.min(buckets, (knee - origin - 1 >> widthBits) + 1));
      slope[bucket] += weight.applyAsLong(order[at]);
      offset[bucket] += weight.applyAsLong(order[at]) * knee;
    }
    for (int bucket = 1; bucket < buckets; bucket++) {
      slope[bucket] += slope[bucket - 1];
      offset[bucket] += offset[bucket - 1];
    }
  }

  /** The value, up to a constant. */
  long at(long ready) {
    int bucket = bucket(ready);
    long value = slope[bucket] * ready - offset[bucket];
    return bucket + 2 == slope.length
        ? value
        : Math.max(value, slope[bucket + 1] * ready - offset[bucket + 1]);
  }

  /** The slope of a tangent at {@code ready}: the weight that is tardy then. */
  long slope(long ready) {
    int bucket = bucket(ready);
    return slope[slope[bucket] * ready - offset[bucket] == at(ready) ? bucket : bucket + 1];
  }

  private int bucket(long ready) {
    return (int) Math.max(0, Math.min(slope.length - 2, ready - origin >> widthBits));
  }
}
