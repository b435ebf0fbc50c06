package org.dueline.dual.internal.pricedtime;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dueline.dual.internal.preprocessing.Entries;
import org.dueline.model.internal.FlatInstance;

/** The simplest bound: what the jobs would cost if each ran as early as it can. */
public final class EarliestEnds {
  private EarliestEnds() {}

  /** Takes O(jobs + classes²). A job runs first, unless a detour through others is quicker. */
  public static long cost(FlatInstance flat) {
    long[] ready = leastReady(flat);
    return IntStream.range(0, flat.size)
        .mapToLong(job -> flat.cost(job, flat.timing.end(job, ready[flat.classOf[job]], 0)))
        .sum();
  }

  /** By setup class, the earliest time at which the machine is set up for it, after Dijkstra. */
  private static long[] leastReady(FlatInstance flat) {
    int classes = flat.classes;
    long[] shortest = new long[classes];
    Arrays.fill(shortest, Entries.NEVER);
    for (int job = 0; job < flat.size; job++) {
      shortest[flat.classOf[job]] = Math.min(shortest[flat.classOf[job]], flat.duration[job]);
    }
    long[] ready = Arrays.copyOfRange(flat.setups, classes * classes, classes * (classes + 1));
    long latest = Arrays.stream(ready).max().orElseThrow();
    boolean[] left = new boolean[classes];
    while (true) {
      int via = -1;
      long end = latest;
      for (int each = 0; each < classes; each++) {
        if (!left[each] && ready[each] + shortest[each] < end) {
          via = each;
          end = ready[each] + shortest[each];
        }
      }
      if (via < 0) {
        return ready;
      }
      left[via] = true;
      for (int to = 0; to < classes; to++) {
        ready[to] = Math.min(ready[to], end + flat.setups[via * classes + to]);
      }
    }
  }
}
