package org.dueline.testing;

import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.model.Setups;

/** The optimum by trying every order; it shares no code with the solvers or the evaluator. */
public final class BruteForce {
  private final Instance instance;
  private long best = Long.MAX_VALUE;

  private BruteForce(Instance instance) {
    this.instance = instance;
  }

  /** The least cost of any order. Quick up to 9 or 10 jobs. */
  public static long optimum(Instance instance) {
    return optimum(instance, new int[0]);
  }

  /** The least cost of any order that begins with the given jobs. */
  public static long optimum(Instance instance, int[] prefix) {
    BruteForce search = new BruteForce(instance);
    search.extend(prefix, 0, Setups.START, 0, 0);
    return search.best;
  }

  private void extend(int[] prefix, int placed, int last, long time, long cost) {
    int depth = Integer.bitCount(placed);
    if (depth == instance.size()) {
      best = Math.min(best, cost);
    }
    for (int j = 0; j < instance.size() && cost < best; j++) {
      if ((placed >> j & 1) == 0 && (depth >= prefix.length || prefix[depth] == j)) {
        Job job = instance.job(j);
        long end = Math.max(time + instance.setup(last, j), job.release()) + job.duration();
        long late = Math.max(0, end - job.due().orElse(end));
        extend(prefix, placed | 1 << j, j, end, cost + job.weight() * late);
      }
    }
  }
}
