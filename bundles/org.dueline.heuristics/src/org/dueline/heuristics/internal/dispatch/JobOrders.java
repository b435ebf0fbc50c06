package org.dueline.heuristics.internal.dispatch;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.dueline.model.internal.FlatInstance;

/** Sorts jobs. Ties keep the order of the instance. */
public final class JobOrders {
  private JobOrders() {}

  /** Earliest due date first; jobs that cannot cost anything come last. */
  public static int[] byDueDate(FlatInstance instance) {
    return by(instance.size, job -> instance.due[job]);
  }

  /** The numbers below {@code size} by rising key. */
  public static int[] by(int size, IntToLongFunction key) {
    long[] keys = new long[size];
    Arrays.setAll(keys, key);
    Integer[] jobs = new Integer[size];
    Arrays.setAll(jobs, Integer::valueOf);
    Arrays.sort(jobs, (first, second) -> Long.compare(keys[first], keys[second]));
    return Arrays.stream(jobs).mapToInt(Integer::intValue).toArray();
  }
}
