package org.dueline.dual.internal.pricedtime;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dueline.model.internal.FlatInstance;

/**
 * The order that the multipliers suggest, in O(n² log periods). It settles which jobs give way and
 * run late, which no single move can. It ignores setups, releases and rules.
 */
final class PricedOrder {
  private PricedOrder() {}

  /** From the back, each place goes to the job that it costs least more than its best, by tick. */
  static int[] of(FlatInstance flat, PricedTime subproblem, PricedTime.Minimum minimum) {
    int[] order =
        IntStream.range(0, flat.size)
            .boxed()
            .sorted(Comparator.comparingLong(job -> flat.due[job]))
            .mapToInt(Integer::intValue)
            .toArray();
    double time = Arrays.stream(subproblem.need).sum();
    for (int place = order.length - 1; place > 0; place--) {
      int chosen = place;
      double least = Double.MAX_VALUE;
      // Without setups, a job that is on time in the last place belongs there.
      for (int at = flat.due[order[place]] >= time ? -1 : place; at >= 0; at--) {
        int job = order[at];
        double regret =
            subproblem.charge(job, time, minimum.multipliers()) - minimum.charges()[job];
        regret /= Math.max(1, subproblem.need[job]);
        if (regret < least) {
          least = regret;
          chosen = at;
        }
      }
      int job = order[chosen];
      System.arraycopy(order, chosen + 1, order, chosen, place - chosen);
      order[place] = job;
      time -= subproblem.need[job];
    }
    return order;
  }
}
